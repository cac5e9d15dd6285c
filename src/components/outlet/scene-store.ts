import { stateAtRest, type Instance, type Store } from '../../core/internal';
import type { ViewConfig } from '../../react/contexts';
import { sceneOf, withSlots, type HasStep, type Scene } from './scene';

export type SceneStore = ReturnType<typeof createSceneStore>;

/**
 * An outlet's scene, as an external store. Each follows from the last one that React committed, so
 * a screen that comes and goes within one tick is never drawn.
 */
export function createSceneStore(store: Store, hasStep: HasStep, config: ViewConfig) {
  let shown = withSlots(sceneOf(store, hasStep), hasStep, config);
  let next = shown;
  const served = store.motion && { ...shown, state: stateAtRest(store) };
  let committed: Scene | undefined;
  let onChange: (() => void) | undefined;

  function amend(change: (scene: Scene) => Scene) {
    shown = next = withSlots(change(shown), hasStep, store.config);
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
        next = withSlots(sceneOf(store, hasStep, shown), hasStep, store.config);
      return next;
    },
    subscribe(listener: () => void) {
      onChange = listener;
      return store.on('update', listener);
    },
  };
}
