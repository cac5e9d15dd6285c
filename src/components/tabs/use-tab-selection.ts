import { useCallback, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { fail, selectedTab, type Host, type Instance } from '../../core/internal';
import { isFallingAsleep } from '../../react/lifetime';
import { useClientLayoutEffect } from '../../react/use-client-layout-effect';

/**
 * Tells a screen which of its nested stacks are tabs, and gives the selected one. The screen holds
 * the selection, so that history, guards and `useOpen` can read and change it.
 */
export function useTabSelection(host: Host, ids: string[], initial?: string): string {
  const { store, instance } = host;
  const [first] = useState(() => checkInitial(ids, initial));
  // A screen falls back on the first in its list.
  const tabs = ids.includes(first) ? [...new Set([first, ...ids])] : ids;
  const listed = JSON.stringify(tabs);

  useClientLayoutEffect(() => declareTabs(host, JSON.parse(listed)), [host, listed]);

  // Of all clean-ups, only this kind runs for neither freezing nor StrictMode's rehearsal.
  useInsertionEffect(() => () => forgetTabs(host), [host]);
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return claim(instance);
  }, [instance]);

  const subscribe = useCallback((onChange: () => void) => store.on('touch', onChange), [store]);
  const read = () => selectedTab({ tabs, memory: instance.memory })!;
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

function declareTabs({ store, instance }: Host, tabs: string[]): void {
  instance.tabs = tabs;
  // A tab that has been taken away must not be selected again when it returns.
  instance.memory.tab = selectedTab(instance);
  store.touch();
}

function forgetTabs(host: Host): void {
  if (!isFallingAsleep(host)) host.instance.tabs = host.instance.memory.tab = undefined;
}

const claimed = /* @__PURE__ */ new WeakSet<Instance>();

/** A screen has one selection, which two sets of tabs would fight over. */
function claim(screen: Instance): () => void {
  if (claimed.has(screen)) {
    fail(
      'invalid-option',
      `"${screen.entry.name}" holds two <StackTabs>. Wrap one in a <StackProvider> of its own.`,
    );
  }
  claimed.add(screen);
  return () => void claimed.delete(screen);
}
