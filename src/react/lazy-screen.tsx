import { createElement, useContext, type ComponentType } from 'react';
import { attached, defineScreen, fail, screenOf } from '../core/internal';
import type {
  Attachable,
  Instance,
  Params,
  PropsOf,
  ResolvedScreen,
  ScreenComponent,
  ScreenDefinition,
  ScreenOptions,
  Store,
} from '../core/internal';
import { ConfigContext, useScreenScope } from './contexts';
import { isRenderable } from './primitives';

type Loader<C = ScreenComponent> = () => Promise<{ default: C } | C>;

interface Load {
  done: Promise<void>;
  component?: ComponentType;
  failed?: boolean;
}

interface LazyScreen extends ResolvedScreen {
  load(owner: Attachable, name: string): Load;
}

const byLoader = /* @__PURE__ */ new WeakMap<object, Load>();
/** An inline map has a new loader on each render, so each stack also knows its loads by name. */
const createLoadsByName = () => new Map<string, Load>();
/** An entry keeps its loader's error until it is retried. */
const createFailure = (): { caught?: [error: unknown] } => ({});

/** A screen whose code is fetched when it is first pushed or preloaded. */
export function lazyScreen<C extends ScreenComponent>(
  loader: Loader<C>,
  options?: ScreenOptions<PropsOf<C>>,
): ScreenDefinition<PropsOf<C>> {
  function load(owner: Attachable, name: string): Load {
    const named = attached(owner, createLoadsByName);
    const known = [named.get(name), byLoader.get(loader)].find((each) => each && !each.failed);
    const current = known ?? start(loader, name);
    byLoader.set(loader, current);
    named.set(name, current);
    return current;
  }

  const hooks: Omit<LazyScreen, 'view'> = {
    load,
    preload: (store, name) => load(store as Store, name).done.catch(() => {}),
    forgetFailure: (instance) => delete attached(instance as Instance, createFailure).caught,
  };
  const definition = defineScreen(Lazy as ScreenComponent, options as object);
  return Object.assign(definition as ScreenDefinition<PropsOf<C>>, hooks);
}

function start(loader: Loader, name: string): Load {
  const fetchComponent = async () => {
    const loaded = await loader();
    const component =
      'default' in Object(loaded) ? (loaded as { default: unknown }).default : loaded;
    if (!isRenderable(component)) {
      fail(
        'invalid-option',
        `The loader of "${name}" gave no component. Export it as the default.`,
      );
    }
    load.component = component as ComponentType;
  };
  const load: Load = {
    done: fetchComponent().catch((error: unknown) => {
      load.failed = true;
      throw error;
    }),
  };
  return load;
}

/** One component for every lazy screen, so that a map written inline remounts nothing. */
function Lazy(params: Params) {
  const { instance } = useScreenScope('A lazy screen');
  const screen = screenOf(useContext(ConfigContext), instance) as LazyScreen;
  return createElement(componentOf(screen, instance), params);
}

function componentOf(screen: LazyScreen, instance: Instance): ComponentType {
  const failure = attached(instance, createFailure);
  if (failure.caught) throw failure.caught[0];
  const { component, done } = screen.load(
    instance.mapped ? instance.store : instance,
    instance.entry.name,
  );
  if (!component) throw done.catch((error: unknown) => void (failure.caught = [error]));
  return component;
}
