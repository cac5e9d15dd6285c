import { fail, warnOnce } from './errors';
import { createActions } from './navigation/actions';
import { openWith } from './navigation/reset';
import { toSeeds, type Seed } from './screens/entry-spec';
import type { UntypedScreens } from './screens/register';
import { toBlueprint, type Screens } from './screens/screen';
import { builtIns } from './screens/transition';
import type { Config, Stack, StackOptions, StackPlugin } from './store/stack';
import { createStore, type Store } from './store/store';

/** The library's own plugins also have a say in what a stack opens with. */
export interface Plugin extends StackPlugin<UntypedScreens> {
  /** Runs while rendering, also on a server. `hydrating` asks for what the server would give. */
  find?(store: Store, initial: Seed[], hydrating: boolean): Seed[] | undefined;
}

export interface Setup extends Config {
  initial?: unknown;
  plugins?: readonly Plugin[];
}

const stores = new WeakMap<object, Store>();

export function storeOf(stack: object): Store {
  return stores.get(stack)!;
}

/** Makes a stack and opens it. It touches nothing outside itself, so it is safe in a render. */
export function buildStack(
  setup: Setup,
  hydrating = false,
  nesting?: Pick<Store, 'id' | 'host'>,
): Stack<UntypedScreens> {
  const store = createStore(setup);
  const initial = toSeeds(setup.initial);
  store.id = nesting?.id;

  let found = nesting?.host?.instance.memory.seeds?.get(store.id!);
  if (found?.[0]?.resolve) found = found[0].resolve(setup, initial);
  for (const plugin of setup.plugins ?? []) {
    if (process.env.NODE_ENV !== 'production' && !plugin?.connect) {
      fail('invalid-option', 'A plugin has no `connect`. Call its maker: `[browserHistory()]`.');
    }
    const seeds = plugin.find?.(store, initial, hydrating);
    found ??= seeds;
  }
  openWith(store, initial, found && vet(store, found));
  // Only now, so that opening tells the host nothing in the middle of a render.
  store.host = nesting?.host;

  const stack = {
    ...createActions(store),
    getState: () => store.state,
    subscribe: store.subscribe,
    on: store.on,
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
  } as Stack<UntypedScreens>;
  stores.set(stack, store);
  return (store.stack = stack);
}

/** Seeds from a URL or storage are no programmer's mistake: those that don't fit are left out. */
export function vet(store: Store, seeds: Seed[]): Seed[] | undefined {
  const fit = seeds.filter((seed) => {
    try {
      return store.create(seed, '');
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(`An entry from a URL or from storage was left out. ${String(error)}`);
      }
    }
  });
  return fit.length || !seeds.length ? fit : undefined;
}

/** Makes a stack outside React, for `<StackProvider stack={stack}>` or for use on its own. */
export function createStack<S extends Screens | UntypedScreens = UntypedScreens>(
  options: StackOptions<S> = {},
): Stack<S> {
  const setup = withStandIns(options as Setup);
  const stack = buildStack(setup);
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
    const { transition } = toBlueprint(screen);
    return typeof transition === 'string' ? [[transition, {}]] : [];
  });
  const value = { ...Object.fromEntries(standIns), ...builtIns };
  return Object.defineProperty({ ...setup }, 'transitions', { value, enumerable: false });
}
