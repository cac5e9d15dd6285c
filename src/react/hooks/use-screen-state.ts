import { useMemo } from 'react';
import type { Dispatch, SetStateAction } from 'react';
import { attached, setScreenValue, type Instance } from '../../core/internal';
import { useScreenScope, type ScreenScope } from '../contexts';
import { useUpdates } from '../subscriptions';

/** Kept apart from the entry's memory, so that only what the app has set is ever stored. */
const createInitials = () => new Map<string, unknown>();

/** `useState` kept on the entry: it outlives unmounting, and reload where the stack is restored. */
export function useScreenState<T>(
  key: string,
  initial: T | (() => T),
): [T, Dispatch<SetStateAction<T>>] {
  const scope = useScreenScope('useScreenState');
  const fallback = initialOf(scope.instance, key, initial);
  const { read, write } = useMemo(() => cellOf(scope, key, fallback), [scope, key, fallback]);
  const served = () => (scope.store.state === scope.first ? read() : fallback);
  return [useUpdates(scope.store, read, served), write];
}

/** The first `initial` that an entry is given for a key stands for as long as the entry does. */
function initialOf<T>(instance: Instance, key: string, initial: T | (() => T)): T {
  const known = attached(instance, createInitials);
  if (!known.has(key)) {
    known.set(key, typeof initial === 'function' ? (initial as () => T)() : initial);
  }
  return known.get(key) as T;
}

function cellOf<T>({ instance }: ScreenScope, key: string, fallback: T) {
  const read = () => {
    const { values } = instance.memory;
    return values?.has(key) ? (values.get(key) as T) : fallback;
  };
  return {
    read,
    write(action: SetStateAction<T>) {
      const value = typeof action === 'function' ? (action as (old: T) => T)(read()) : action;
      setScreenValue(instance, key, value);
    },
  };
}
