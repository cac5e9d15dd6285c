import { useMemo, useSyncExternalStore } from 'react';
import type {
  AppActions,
  AppScreens,
  EntryOf,
  Joined,
  RegisteredMaps,
  RegisteredScreens,
  RegisteredStacks,
  StackActions,
} from '../../core/internal';
import { useScope } from '../contexts';
import { trackStack } from './tracked-stack';

/** The entries of a stack of the screens `S`, and actions that take the names in `All`. */
export interface StackHandle<S = RegisteredScreens, All = S>
  extends StackActions<All>, AppActions<All> {
  /** Bottom to top. */
  readonly entries: readonly EntryOf<S>[];
  /** The top entry. */
  readonly current: EntryOf<S> | undefined;
  readonly depth: number;
  /** Whether the top entry has a params step, or an entry beneath it that `allowBack` lets the user go to. */
  readonly canGoBack: boolean;
}

/**
 * The nearest stack, or the outer one with that `id`. The actions never change, and the component
 * renders again only for the fields that it reads.
 */
export function useStack<Id extends keyof RegisteredStacks>(
  id: Id,
): StackHandle<RegisteredStacks[Id], Joined<RegisteredStacks[Id], RegisteredMaps>>;
export function useStack(id?: string): StackHandle<RegisteredScreens, AppScreens>;
export function useStack<S = RegisteredScreens>(id?: string): StackHandle<S>;
export function useStack(id?: string): object {
  const scope = useScope('useStack', id);
  const origin = useScope('useStack');
  return useSyncExternalStore(...useMemo(() => trackStack(scope, origin), [scope, origin]));
}
