import { createElement, useContext, type ComponentType } from 'react';
import { defineScreen, fail, screenOf } from '../core/internal';
import type {
  Blueprint,
  Instance,
  Params,
  PropsOf,
  ScreenComponent,
  ScreenDefinition,
  ScreenOptions,
} from '../core/internal';
import { ConfigContext, useScreenScope } from './contexts';

type Loader<C = ScreenComponent> = () => Promise<{ default: C } | C>;

interface Load {
  done: Promise<void>;
  component?: ComponentType;
  failed?: boolean;
}

interface LazyBlueprint extends Blueprint {
  load(store: object, name: string): Load;
}

const byLoader = /* @__PURE__ */ new WeakMap<object, Load>();
/** An inline map has a new loader on each render, so each stack also knows its loads by name. */
const byName = /* @__PURE__ */ new WeakMap<object, Map<string, Load>>();
const failures = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A screen whose code is fetched when it is first pushed or preloaded. */
export function lazyScreen<C extends ScreenComponent>(
  loader: Loader<C>,
  options?: ScreenOptions<PropsOf<C>>,
): ScreenDefinition<PropsOf<C>> {
  function load(store: object, name: string): Load {
    const named = byName.get(store) ?? new Map<string, Load>();
    const known = [named.get(name), byLoader.get(loader)].find((each) => each && !each.failed);
    const current = known ?? start(loader, name);
    byLoader.set(loader, current);
    byName.set(store, named.set(name, current));
    return current;
  }

  const hooks: Omit<LazyBlueprint, 'view'> = {
    load,
    preload: (store, name) => load(store, name).done,
    forgetFailure: (instance) => failures.delete(instance),
  };
  const definition = defineScreen(Lazy as ScreenComponent, options as object);
  return Object.assign(definition as ScreenDefinition<PropsOf<C>>, hooks);
}

function start(loader: Loader, name: string): Load {
  const fetchComponent = async () => {
    const loaded = await loader();
    const component =
      'default' in Object(loaded) ? (loaded as { default: unknown }).default : loaded;
    if (typeof component !== 'function' && !('$$typeof' in Object(component))) {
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
  const { store, instance } = useScreenScope('A lazy screen');
  const screen = screenOf(useContext(ConfigContext), instance) as LazyBlueprint;
  return createElement(componentOf(screen, store, instance), params);
}

function componentOf(screen: LazyBlueprint, store: object, instance: Instance): ComponentType {
  if (failures.has(instance)) throw failures.get(instance);
  const { component, done } = screen.load(instance.mapped ? store : instance, instance.entry.name);
  if (!component) throw done.catch((error: unknown) => void failures.set(instance, error));
  return component;
}
