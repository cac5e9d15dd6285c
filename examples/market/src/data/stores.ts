import { useSyncExternalStore } from 'react';
import type { Line } from '../../model';

/** A value that outlives a reload, and that a guard can read outside React. */
function createStore<T>(key: string, initial: T) {
  const listeners = new Set<() => void>();
  const item = `market:${key}`;
  const read = (): T => JSON.parse(localStorage.getItem(item) ?? 'null') ?? initial;
  let value = read();

  function update(next: T) {
    value = next;
    listeners.forEach((listener) => listener());
  }

  // The user may sign out in another tab, or while this page is in the back/forward cache.
  addEventListener('storage', (event) => event.key === item && update(read()));
  addEventListener('pageshow', (event) => event.persisted && update(read()));

  return {
    get: () => value,
    set(next: T) {
      localStorage.setItem(item, JSON.stringify(next));
      update(next);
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
