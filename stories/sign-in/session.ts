export type Session = ReturnType<typeof createSession>;

/** Kept outside React state, so that a guard sees a sign-in in the tick that made it. */
export function createSession() {
  const listeners = new Set<() => void>();
  let card: string | null = null;

  return {
    card: () => card,
    set(next: string | null) {
      card = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
