import { useMemo, useSyncExternalStore } from 'react';
import type { EntryOf, RegisteredScreens, StackActions } from '../../core/internal';
import { useScope } from '../contexts';
import { trackStack } from './tracked-stack';

export interface StackHandle<S = RegisteredScreens> extends StackActions<S> {
  /** Bottom to top. */
  readonly entries: readonly EntryOf<S>[];
  /** The top entry. */
  readonly current: EntryOf<S> | undefined;
  readonly depth: number;
  /** Whether there is an entry beneath the top one, and `allowBack` lets the user go to it. */
  readonly canGoBack: boolean;
}

/**
 * The nearest stack, or the outer one with that `id`. The actions never change, and the component
 * renders again only for the fields that it reads.
 */
export function useStack<S = RegisteredScreens>(id?: string): StackHandle<S> {
  const scope = useScope('useStack', id);
  const { subscribe, getSnapshot, getServerSnapshot } = useMemo(() => trackStack(scope), [scope]);
  return useSyncExternalStore(
    subscribe,
    getSnapshot,
    getServerSnapshot,
  ) as unknown as StackHandle<S>;
}
