import { useInsertionEffect, useState } from 'react';
import { extend, type Store } from '../core/internal';
import { useClientLayoutEffect } from './primitives';

/**
 * Lets a stack wait for React. A callback is a state update like any other of its handler, so React
 * commits them together, whatever their priority.
 */
export function useAfterRender(store: Store): void {
  const [waiting] = useState(() => new Set<() => void>());
  const [due, setDue] = useState<(() => void)[]>([]);

  useInsertionEffect(() => {
    extend(store, {
      afterRender(callback) {
        waiting.add(callback);
        setDue((before) => [...before.filter((each) => waiting.has(each)), callback]);
      },
    });
    return () => {
      extend(store, { afterRender: undefined });
      // No render will come, and an insertion effect may cause none.
      queueMicrotask(() => waiting.forEach((callback) => waiting.delete(callback) && callback()));
    };
  }, [store, waiting]);

  useClientLayoutEffect(() => {
    for (const callback of due) if (waiting.delete(callback)) callback();
  }, [due, waiting]);
}
