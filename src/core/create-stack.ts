import { fail } from './errors';
import { createActions } from './navigation/actions';
import { redirect } from './navigation/by-name';
import { reopenable } from './navigation/instance';
import { openIn } from './navigation/open-in';
import { openWith } from './navigation/reset';
import { reopenShut } from './navigation/revalidate';
import { watchInput } from './navigation/user-input';
import type { EntrySpec } from './screens/entry-spec';
import type { UntypedScreens } from './screens/register';
import { resolveScreen, type Screens } from './screens/screen';
import { builtIns } from './screens/transition';
import type { Position, Request, Store } from './store/model';
import { servedFor } from './store/served';
import type { AnyComponent } from './screens/target';
import type { Config, Stack, StackOptions, StackPlugin } from './store/stack';
import { createStore, extend } from './store/store';
import { tell } from './tree/calls';
import type { StackRef } from './tree/tabs';
import { outermost } from './tree/tree';

/** The library's own plugins also have a say in what a stack opens with. */
export interface Plugin extends StackPlugin<UntypedScreens> {
  /** Runs while rendering, also on a server. `hydrating` asks for what the server would give. */
  find?(store: Store, initial: EntrySpec[], hydrating: boolean): EntrySpec[] | undefined;
}

export interface Setup extends Config {
  plugins?: readonly Plugin[];
}

const stores = new WeakMap<object, Store>();

export function storeOf(stack: object): Store {
  return stores.get(stack)!;
}

/**
 * Makes a stack and opens it, with what its host remembers for it if it has one. It changes no other
 * stack, nor the host, so with `onWake` to hold a redirect back it is safe in a render.
 */
export function buildStack(
  setup: Setup,
  hydrating = false,
  site: StackRef & Pick<Store, 'onWake' | 'original'> = {},
  opening?: Partial<Request>,
): Stack<UntypedScreens> {
  const store = createStore(setup, site);
  const { host, id, initial } = store;
  watchInput();
  extend(store, { redirect });
  store.on('start', () => reopenShut(store));

  let found = host?.memory.nested?.get(id!);
  if (found?.[0]?.resolve) found = found[0].resolve(setup, initial);
  for (const plugin of setup.plugins ?? []) {
    if (process.env.NODE_ENV !== 'production' && !plugin?.connect) {
      fail('invalid-option', 'A plugin has no `connect`. Call its maker: `[browserHistory()]`.');
    }
    const specs = plugin.find?.(store, initial, hydrating);
    found ??= specs;
  }
  found ??= store.extensions.persisted;
  const href = store.extensions.urls?.current() ?? site.parent?.instance?.href;
  openWith(store, found && reopenable(store, found), { href, ...opening });

  const caller = callerOf(store);
  const on: Store['on'] = (name, listener) =>
    store.on(name, (value) => tell(store, listener, value));
  const stack = {
    ...createActions(caller),
    open(...args: [id: string, name: string]) {
      const open = outermost(store).extensions.openIn;
      if (process.env.NODE_ENV !== 'production' && !open) {
        fail('invalid-option', '`open` needs tabs or a store. Use `createStack`.');
      }
      return open!(caller, ...args);
    },
    getState: () => store.state,
    subscribe: (listener: () => void) => on('change', listener),
    on,
    settled: () =>
      new Promise<void>((resolve) => {
        const check = () => {
          if (store.state.phase !== 'idle') return;
          stop();
          resolve();
        };
        const stop = store.subscribe(check);
        check();
      }),
  } as unknown as Stack<UntypedScreens>;
  stores.set(stack, store);
  return (store.stack = stack);
}

/** A stack that the app holds. It brings its own `open`, which a provider alone does not ship. */
export function buildStore(setup: Setup): Stack<UntypedScreens> {
  const stack = buildStack(setup);
  return Object.assign(stack, { open: openIn.bind(null, callerOf(storeOf(stack))) });
}

/** The stack may be given to a provider later, so its position is read when it is needed. */
function callerOf(store: Store): Position {
  return {
    store,
    get parent() {
      return store.parent;
    },
  };
}

/** Makes a stack outside React, for `<StackProvider stack={stack}>` or for use on its own. */
export function createStack<
  S extends Screens | UntypedScreens = UntypedScreens,
  Given = AnyComponent,
>(options: StackOptions<S, Given> = {}): Stack<S> {
  const setup = withStandIns(options as Setup);
  const stack = buildStore(setup);
  const store = storeOf(stack);
  const buildStandIn = () => storeOf(buildStack(setup, true, { original: store }));
  extend(store, { served: servedFor(store, buildStandIn) });
  for (const plugin of setup.plugins ?? []) plugin.connect(stack);
  return stack as Stack<S>;
}

/**
 * Screens may name transitions that only a provider will bring. The stand-ins that serve until then
 * are not enumerable, so the provider does not inherit them, and still catches a misspelt name.
 */
function withStandIns(setup: Setup): Setup {
  if (setup.transitions) return setup;
  const standIns = Object.values(setup.screens ?? {}).flatMap((screen) => {
    const { transition } = resolveScreen(screen);
    return typeof transition === 'string' ? [[transition, {}]] : [];
  });
  const value = { ...Object.fromEntries(standIns), ...builtIns };
  return Object.defineProperty({ ...setup }, 'transitions', { value, enumerable: false });
}
