import {
  actionsFor,
  allowsBack,
  createActions,
  type StackState,
  type Store,
} from '../../core/internal';
import type { Scope } from '../contexts';

const fields = {
  entries: ({ entries }: StackState) => entries,
  current: ({ entries }: StackState) => entries.at(-1),
  depth: ({ entries }: StackState) => entries.length,
  canGoBack({ entries }: StackState, store: Store) {
    const top = store.instances.get(entries.at(-1)?.id ?? '');
    if (!top) return false;
    // Steps are not in the state, and a server, whose state is an older one, saw none.
    const hasSteps = entries === store.state.entries && !!top.memory.paramsSteps?.length;
    return hasSteps || (entries.length > 1 && allowsBack(store.config, top));
  },
};

type Field = keyof typeof fields;

/**
 * The arguments of one `useStack` call's `useSyncExternalStore`. The snapshot changes only with a field
 * that has been read. Until one is, it does not even subscribe: rows that only push cost nothing.
 */
export function trackStack(scope: Scope, origin: Scope) {
  const { store, first } = scope;
  const { href, preload, ...moving } = createActions(scope);
  const actions = { ...actionsFor(origin, moving), href, preload };
  const seen = new Map<Field, unknown>();
  let onChange: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;
  let snapshot = describe();
  let served: typeof snapshot | undefined;

  function listen() {
    if (onChange && seen.size) unsubscribe ??= store.subscribe(onChange);
  }

  function describe(state?: StackState) {
    const described = { ...actions };
    for (const field of Object.keys(fields) as Field[]) {
      Object.defineProperty(described, field, {
        enumerable: true,
        get() {
          const value = fields[field](state ?? store.state, store);
          if (!seen.has(field)) seen.set(field, value);
          listen();
          return value;
        },
      });
    }
    return described;
  }

  function subscribe(listener: () => void) {
    onChange = listener;
    listen();
    return () => {
      unsubscribe?.();
      onChange = unsubscribe = undefined;
    };
  }

  function getSnapshot() {
    for (const [field, before] of seen) {
      const value = fields[field](store.state, store);
      seen.set(field, value);
      // A new object, so that code memoised on it (as by the React Compiler) runs again.
      if (value !== before) snapshot = describe();
    }
    return snapshot;
  }

  const getServerSnapshot = () => (served ??= store.state === first ? snapshot : describe(first));
  return [subscribe, getSnapshot, getServerSnapshot] as const;
}
