import { awaitsEntrance, stateAtRest, type Instance, type Store } from '../../core/internal';
import type { ViewConfig } from '../../react/contexts';
import { sceneOf, withSlots, type HasStep, type Scene } from './scene';

export type SceneStore = ReturnType<typeof createSceneStore>;

export interface SceneOptions {
  hasStep: HasStep;
  /** The provider's props in this render, which its store has yet to be given. */
  config: ViewConfig;
  isHydrating: boolean;
  /** Lays each scene out in panes. */
  arrange?(scene: Scene, store: Store): Scene;
}

/**
 * An outlet's scene, as an external store. Each follows from the last one that React committed, so
 * a screen that comes and goes within one tick is never drawn.
 */
export function createSceneStore(store: Store, options: SceneOptions) {
  const { hasStep, isHydrating, arrange = (scene) => scene } = options;
  const complete = (scene: Scene, config: ViewConfig = store.config) =>
    withSlots(arrange(scene, store), hasStep, config);

  const first = sceneOf(store, hasStep);
  const enters = first.top && !hasStep && !isHydrating && awaitsEntrance(store, options.config);
  let shown = complete(first, options.config);
  let next = enters ? { ...shown, move: { back: false } } : shown;
  const served = store.motion && { ...shown, state: stateAtRest(store) };
  let committed: Scene | undefined;
  let onChange: (() => void) | undefined;

  function amend(change: (scene: Scene) => Scene) {
    shown = next = complete(change(shown));
    onChange?.();
  }

  return {
    store,
    amend,
    served,
    drop: (instance: Instance) =>
      amend((scene) => ({ ...scene, slots: scene.slots.filter((slot) => slot !== instance) })),
    shown: () => shown,
    commit(scene: Scene) {
      // StrictMode commits a thawed scene twice, and that must not bring back a screen that has left.
      const isBehind = scene === committed && scene.slots.length > shown.slots.length;
      committed = scene;
      return isBehind ? shown : (shown = next = scene);
    },
    get() {
      if (next.state !== store.state || next.parked !== store.parked)
        next = complete(sceneOf(store, hasStep, shown));
      return next;
    },
    subscribe(listener: () => void) {
      onChange = listener;
      return store.on('update', listener);
    },
  };
}
