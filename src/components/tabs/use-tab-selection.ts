import { useCallback, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { attached, declareTabs, fail, forgetTabs, selectedTab } from '../../core/internal';
import type { Instance } from '../../core/internal';
import { isFallingAsleep } from '../../react/frame-of';
import { useClientLayoutEffect } from '../../react/primitives';

/**
 * Tells a screen which of its nested stacks are tabs, and gives the selected one. The screen holds
 * the selection, so that history, guards and `useOpen` can read and change it.
 */
export function useTabSelection(host: Instance, ids: string[], initial?: string): string {
  const { store } = host;
  const [first] = useState(() => checkInitial(ids, initial));
  // A screen falls back on the first in its list.
  const tabs = ids.includes(first) ? [...new Set([first, ...ids])] : ids;
  const listed = JSON.stringify(tabs);

  useClientLayoutEffect(() => declareTabs(host, JSON.parse(listed)), [host, listed]);

  // Of all clean-ups, only this kind runs for neither freezing nor StrictMode's rehearsal.
  useInsertionEffect(
    () => () => {
      if (!isFallingAsleep(host)) forgetTabs(host);
    },
    [host],
  );
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return claimScreen(host);
  }, [host]);

  const subscribe = useCallback((onChange: () => void) => store.on('update', onChange), [store]);
  const read = () => selectedTab({ tabs, memory: host.memory })!;
  return useSyncExternalStore(subscribe, read, read);
}

function checkInitial(ids: string[], initial = ids[0]): string {
  if (initial === undefined) fail('invalid-option', '<StackTabs> has no tabs. Add one to `tabs`.');
  if (ids.includes(initial)) return initial;
  fail(
    'unknown-stack',
    `Unknown tab "${initial}". Add it to \`tabs\`, or use one of: ${ids.join(', ')}.`,
  );
}

const createClaim = () => ({ isTaken: false });

/** A screen has one selection, which two sets of tabs would fight over. */
function claimScreen(screen: Instance): () => void {
  const claim = attached(screen, createClaim);
  if (claim.isTaken) {
    fail(
      'invalid-option',
      `"${screen.entry.name}" holds two <StackTabs>. Wrap one in a <StackProvider> of its own.`,
    );
  }
  claim.isTaken = true;
  return () => void (claim.isTaken = false);
}
