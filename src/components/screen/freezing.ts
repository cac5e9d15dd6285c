import { useEffect, useState, type RefObject } from 'react';
import type { Instance } from '../../core/internal';
import { useUpdates } from '../../react/subscriptions';

/** Suspending on this is the one way to stop renders that keeps both state and effects. */
export const forever = { then() {} };

/** Changes when a stack inside a screen has lost entries that must not wait to unmount. */
export function useCuts(screen: Instance, isWatching: boolean): number {
  return useUpdates(isWatching ? screen.store : undefined, () => screen.cuts);
}

/** Whether this version of an element's content has run its effects, and its leaving screens have gone. */
export function useIsDrawn(version: unknown, element: RefObject<Element | null>, first?: unknown) {
  const [drawn, setDrawn] = useState(first);
  useEffect(() => {
    if (drawn === version) return;
    const content = element.current;
    const check = () => content?.querySelector('[data-status=exiting]') || setDrawn(version);
    if (!check()) return;
    const observer = new MutationObserver(check);
    observer.observe(content!, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [drawn, version, element]);
  return drawn === version;
}
