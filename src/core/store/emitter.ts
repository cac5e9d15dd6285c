import { report } from '../errors';

export interface Emitter<Events> {
  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void;
  emit<Name extends keyof Events>(name: Name, value: Events[Name]): void;
  /** Holds events back until `work` is done, so that no listener sees half a change. */
  batch(work: () => void): void;
}

/** Events arrive in the order in which they happened, even when a listener causes more. */
export function createEmitter<Events>(): Emitter<Events> {
  const listeners = new Map<keyof Events, Set<{ listener(value: unknown): void }>>();
  let queue: [keyof Events, unknown][] | undefined;

  function batch(work: () => void) {
    if (queue) return work();
    queue = [];
    try {
      work();
      for (const [name, value] of queue) deliver(name, value);
    } finally {
      queue = undefined;
    }
  }

  function deliver(name: keyof Events, value: unknown) {
    const all = listeners.get(name);
    // A copy, so that a listener that is added meanwhile starts with the next event.
    for (const subscription of [...(all ?? [])]) {
      try {
        if (all!.has(subscription)) subscription.listener(value);
      } catch (error) {
        report(error);
      }
    }
  }

  return {
    batch,
    emit: (name, value) => batch(() => queue!.push([name, value])),
    on(name, listener) {
      const subscription = { listener };
      const all = listeners.get(name) ?? new Set();
      listeners.set(name, all.add(subscription));
      return () => void all.delete(subscription);
    },
  };
}
