import { PresenceContext, usePresence } from 'framer-motion';
import { createContext, Suspense, useContext, useEffect, useMemo } from 'react';
import { optionOf, type Entry, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext, ScopeContext } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { useUpdates } from '../../react/subscriptions';
import { focusContent } from '../focus';
import { Content } from './content';
import { Scroller } from './scroller';

/** A context, since `AnimatePresence` keeps a leaving child's props as they were. */
export const PaintedContext = /* @__PURE__ */ createContext(true);

const ignore = () => {};

/** Keeps a leaving screen mounted for as long as it is in view. */
export function Presence({ instance, entry }: { instance: Instance; entry: Entry }) {
  const [isPresent, safeToRemove] = usePresence();
  const isPainted = useContext(PaintedContext);
  const outer = useContext(ScopeContext)!;
  const whenCovered = optionOf(useContext(ConfigContext), instance, 'whenCovered');

  // AnimatePresence ignores a call from a layout effect.
  useEffect(() => {
    if (!isPainted) safeToRemove?.();
  }, [isPainted, safeToRemove]);

  const scope = useMemo(() => ({ ...outer, instance }), [outer, instance]);
  // The app's own `motion` components play their exits, but have no say in when the screen goes.
  const presence = useMemo(
    () => ({
      id: entry.id,
      isPresent,
      register: () => ignore,
      onExitComplete: ignore,
      // Motion takes a thaw for a new mount, and would go back to each element's `initial`.
      keepValuesOnRemount: true,
    }),
    [entry.id, isPresent],
  );

  const restarts = useUpdates(instance.store, () => instance.restarts);
  // The button that signed out has been unmounted, and has taken focus with it.
  useClientLayoutEffect(() => {
    const frame = restarts && frameOf(instance);
    if (frame) focusContent(frame);
  }, [instance, restarts]);

  const frozen = !isPainted && whenCovered === 'freeze' && !instance.isPreload;
  const body = useMemo(
    () => (
      <Suspense key={restarts}>
        <Scroller instance={instance} frozen={frozen}>
          <Content scope={scope} entry={entry} />
        </Scroller>
      </Suspense>
    ),
    [instance, scope, entry, frozen, restarts],
  );

  return (
    <ScopeContext.Provider value={scope}>
      <PresenceContext.Provider value={presence}>{body}</PresenceContext.Provider>
    </ScopeContext.Provider>
  );
}
