import { useEffect, useInsertionEffect, useState } from 'react';
import { attached, fail, selectedTab } from '../../core/internal';
import type { Instance, Tabs } from '../../core/internal';
import { watchSleep } from '../../document/frame-of';
import { useClientLayoutEffect } from '../../react/primitives';
import { useUpdates } from '../../react/subscriptions';

/**
 * Tells a screen which of its nested stacks are tabs, and gives the selected one. The screen holds
 * the selection, so that history, guards and `useOpen` can read and change it.
 */
export function useTabSelection(
  tabSet: Tabs,
  ids: string[],
  initial?: string,
  backBehavior?: string,
): string {
  const { host } = tabSet;
  const [first] = useState(() => checkTab(ids, initial ?? ids[0]));
  // A screen falls back on the first in its list.
  const tabs = ids.includes(first) ? [...new Set([first, ...ids])] : ids;
  const listed = JSON.stringify(tabs);

  useClientLayoutEffect(() => tabSet.declare(JSON.parse(listed)), [tabSet, listed, backBehavior]);

  // Of all clean-ups, only this kind runs for neither freezing nor StrictMode's rehearsal.
  useInsertionEffect(() => {
    const isFallingAsleep = watchSleep(host);
    return () => {
      if (!isFallingAsleep()) tabSet.forget();
    };
  }, [host, tabSet]);
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return claimScreen(host);
  }, [host]);

  return useUpdates(host.store, () => selectedTab({ tabs, memory: host.memory })!);
}

export function checkTab(ids: string[], id: string | undefined): string {
  if (!ids.length) fail('invalid-option', '<StackTabs> has no tabs. Add one to `tabs`.');
  if (ids.includes(id!)) return id!;
  fail(
    'unknown-stack',
    `Unknown tab "${id}". Add it to \`tabs\`, or use one of: ${ids.join(', ')}.`,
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
