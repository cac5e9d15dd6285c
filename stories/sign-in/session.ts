import { createContext, useContext, useSyncExternalStore } from 'react';

/** Stands in for a cookie: it outlives a reload, and history and guards can read it outside React. */
export function createSession() {
  const listeners = new Set<() => void>();
  let card: string | null = null;
  return {
    /** The library card of whoever is signed in, or `null` for a guest. */
    getCard: () => card,
    setCard(next: string | null) {
      card = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export type Session = ReturnType<typeof createSession>;

export const SessionContext = createContext(createSession());

export function useCard() {
  const { subscribe, getCard } = useContext(SessionContext);
  return useSyncExternalStore(subscribe, getCard);
}
