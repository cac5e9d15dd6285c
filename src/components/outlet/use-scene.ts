import { useContext, useMemo, useSyncExternalStore } from 'react';
import type { Store } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { useIsHydrating } from '../../react/primitives';
import type { HasStep } from './scene';
import { createSceneStore, type SceneOptions } from './scene-store';

/** What an outlet is to draw now, and the store of its scenes. */
export function useScene(store: Store, hasStep: HasStep, arrange?: SceneOptions['arrange']) {
  const config = useContext(ConfigContext);
  const isHydrating = useIsHydrating();
  const scenes = useMemo(
    () => createSceneStore(store, { hasStep, config, isHydrating, arrange }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the other two are for the first scene alone
    [store, hasStep, arrange],
  );
  const scene = useSyncExternalStore(
    scenes.subscribe,
    scenes.get,
    () => scenes.served ?? scenes.get(),
  );
  return { scene, scenes };
}
