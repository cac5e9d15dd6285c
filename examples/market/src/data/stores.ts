import { useSyncExternalStore } from 'react';
import type { Line } from '../../model';

/** A value that outlives a reload, and that a guard can read outside React. */
function createStore<T>(key: string, initial: T) {
  const listeners = new Set<() => void>();
  let value: T = JSON.parse(localStorage.getItem(`market:${key}`) ?? 'null') ?? initial;
  return {
    get: () => value,
    set(next: T) {
      value = next;
      localStorage.setItem(`market:${key}`, JSON.stringify(next));
      listeners.forEach((listener) => listener());
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useStore<T>({ subscribe, get }: ReturnType<typeof createStore<T>>) {
  return useSyncExternalStore(subscribe, get);
}

/** The email address of whoever is signed in. */
export const user = createStore<string | null>('user', null);
export const basket = createStore<Line[]>('basket', []);
export const network = createStore('network', 'Normal');

export function addToBasket(added: Line) {
  const lines = basket.get();
  const same = lines.find(({ good, size }) => good.id === added.good.id && size === added.size);
  const more = (line: Line) =>
    line === same ? { ...line, count: line.count + added.count } : line;
  basket.set(same ? lines.map(more) : [...lines, added]);
}
