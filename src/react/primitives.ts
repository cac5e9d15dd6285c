import { useInsertionEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { DependencyList, EffectCallback } from 'react';

// Small things that React lacks. None of them knows of a stack.

/** `useLayoutEffect`, without the warning that React 18 gives for it on a server. */
export function useClientLayoutEffect(effect: EffectCallback, deps?: DependencyList): void {
  // eslint-disable-next-line react-hooks/rules-of-hooks, react-hooks/exhaustive-deps -- the condition never changes, and callers' deps are checked
  if (typeof document !== 'undefined') useLayoutEffect(effect, deps);
}

/** The value of the latest committed render, for listeners that outlive it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** A value, or once it is `undefined` the last that it was: what is leaving holds still. */
export function useHeld<T>(value: T | undefined): T | undefined {
  const [held, hold] = useState(value);
  if (value !== undefined && value !== held) hold(value);
  return value ?? held;
}

const subscribe = () => () => {};

/** `true` on a server, and in the render that hydrates its HTML. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );
}

/** A component of any kind, or an element. `memo`, `forwardRef` and `lazy` make objects. */
export function isRenderable(value: unknown): boolean {
  return typeof value === 'function' || '$$typeof' in Object(value);
}

interface Lazy {
  $$typeof?: symbol;
  _init(payload: unknown): unknown;
  _payload: unknown;
}

/**
 * A Server Component's element may arrive in the wrapper that `lazy` makes, which React has no public
 * way to open. This suspends until it has streamed in, so call it while rendering.
 */
export function unwrapLazy(value: unknown): unknown {
  const lazy = value as Lazy | undefined;
  const isLazy = lazy?.$$typeof === Symbol.for('react.lazy');
  return isLazy ? unwrapLazy(lazy._init(lazy._payload)) : value;
}
