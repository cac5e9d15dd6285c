import { useInsertionEffect, useRef, type RefObject } from 'react';
import { endSplit, fitSplit, isUncovered } from '../../core/internal';
import { afterHydration } from '../../document/after-hydration';
import { listen, undoAll } from '../../dom/undo';
import type { Scope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { useIsInView } from '../../react/subscriptions';
import { atRest, type Scene } from '../outlet/scene';
import type { SceneStore } from '../outlet/scene-store';
import { createFocusCarrier, rememberListFocus, switchPane } from './pane-focus';

interface SplitView {
  scope: Scope;
  scene: Scene;
  scenes: SceneStore;
  minWidth: number;
}

/** Tells a stack whether its outlet has room for two panes, and sees to focus among them. */
export function useSplit(element: RefObject<HTMLElement | null>, view: SplitView): void {
  const { scope, scene, scenes, minWidth } = view;
  const { store } = scope;
  const carrier = useRef<ReturnType<typeof createFocusCarrier>>(undefined);
  // An observer hears nothing in a hidden tab, and after that only a frame late.
  const isShown = useIsInView(scope, isUncovered);

  // Of all clean-ups, only this kind runs for neither freezing nor StrictMode's rehearsal.
  useInsertionEffect(() => () => endSplit(store), [store]);

  useClientLayoutEffect(() => {
    const outlet = element.current!;
    carrier.current = createFocusCarrier(outlet);
    return undoAll([
      store.on('start', () => rememberListFocus(scenes.shown())),
      listen(outlet, 'keydown', (event) => switchPane(event, scenes.shown())),
    ]);
  }, [element, store, scenes]);

  useClientLayoutEffect(() => {
    const outlet = element.current!;
    let frame = 0;

    function measure() {
      const was = store.extensions.split?.isWide;
      const isWide = outlet.clientWidth >= minWidth;
      // An outlet that is not displayed has no width to go by.
      if (isWide === was || (was && outlet.checkVisibility?.() === false)) return;
      carrier.current!.before(scenes.shown());
      if (was !== undefined) scenes.amend(atRest);
      fitSplit(store, isWide);
    }

    function watch() {
      measure();
      // A frame later, since new panes may change the height that is being observed.
      const later = () => void (frame = requestAnimationFrame(measure));
      const observer = globalThis.ResizeObserver && new ResizeObserver(later);
      observer?.observe(outlet);
      return () => {
        observer?.disconnect();
        if (frame) cancelAnimationFrame(frame);
      };
    }

    // A server's HTML fits every width, so its screens may hydrate undisturbed.
    const { split } = store.extensions;
    const isServed = split && split.isWide === undefined;
    return isServed ? undoAll([afterHydration(watch), store.on('start', measure)]) : watch();
  }, [element, store, scenes, minWidth, isShown]);

  const isWide = scene.panes?.isServed === false;
  useClientLayoutEffect(() => carrier.current!.after(scenes.shown()), [scenes, isWide]);
}
