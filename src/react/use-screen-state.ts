import { useMemo, useState, useSyncExternalStore } from 'react';
import type { Dispatch, SetStateAction } from 'react';
import { useScreenScope, type ScreenScope } from './contexts';

/** `useState` kept on the entry: it outlives unmounting, and reload where the stack is restored. */
export function useScreenState<T>(
  key: string,
  initial: T | (() => T),
): [T, Dispatch<SetStateAction<T>>] {
  const scope = useScreenScope('useScreenState');
  const [fallback] = useState(initial);
  const { subscribe, read, write } = useMemo(
    () => cellOf(scope, key, fallback),
    [scope, key, fallback],
  );
  const served = () => (scope.store.state === scope.first ? read() : fallback);
  return [useSyncExternalStore(subscribe, read, served), write];
}

function cellOf<T>({ store, instance }: ScreenScope, key: string, fallback: T) {
  const read = () => {
    const { values } = instance.memory;
    return values?.has(key) ? (values.get(key) as T) : fallback;
  };
  return {
    read,
    subscribe: (onChange: () => void) => store.on('touch', onChange),
    write(action: SetStateAction<T>) {
      const value = typeof action === 'function' ? (action as (old: T) => T)(read()) : action;
      (instance.memory.values ??= new Map()).set(key, value);
      store.touch();
    },
  };
}
