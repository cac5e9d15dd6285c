import { andThen } from '../promises';
import { allows } from '../screens/verdict';
import type { Store } from './model';
import type { Config } from './stack';

type Options = Record<string, unknown>;
type Callback = (argument: unknown) => unknown;

/** These make a stack what it is, so none is handed down. */
export const UNSHARED = /^(screens|initial|id|plugins|stack|modal|children|everyStack)$/;

/** A stack's options, laid over the `everyStack` of those around it and over its own. */
export function withEveryStack<C extends Config>(own: C, outer: Config | undefined): C {
  if (!outer && !own.everyStack) return own;
  const given = Object.entries(own.everyStack ?? {}).filter(([key]) => !UNSHARED.test(key));
  const everyStack = merge(outer, given);
  return { ...(own.isBare ? own : merge(everyStack, Object.entries(own))), everyStack, own } as C;
}

/** A stack whose provider is frozen, asleep or yet to mount hears of no new props by itself. */
export function refreshConfig(store: Store): void {
  const { parent, host, id, config } = store;
  if (!parent) return;
  refreshConfig(parent.store);
  const own = host?.tabSet?.optionsOf(id!) ?? config.own ?? config;
  store.config = withEveryStack(own, parent.store.config.everyStack);
}

function merge(outer: object | undefined, inner: [string, unknown][]): Options {
  const merged: Options = { ...outer };
  for (const [key, value] of inner) {
    if (value !== undefined)
      merged[key] = value && merged[key] ? join(key, merged[key], value) : value;
  }
  return merged;
}

function join(key: string, outer: unknown, inner: unknown): unknown {
  const [first, second] = [outer, inner] as [Callback, Callback];
  if (key === 'labels' || key === 'transitions') return merge(first, Object.entries(second));
  if (/^on[A-Z]/.test(key)) return (event: unknown) => (first(event), second(event));
  if (key !== 'beforeNavigate') return inner;
  return (navigation: unknown) =>
    andThen(first(navigation), (answer) => (allows(answer) ? second(navigation) : answer));
}
