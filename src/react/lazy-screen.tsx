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
} from '../core/internal';
import { ConfigContext, useScreenScope } from './contexts';
import { isRenderable } from './primitives';

type Loader<C = ScreenComponent> = () => Promise<{ default: C } | C>;

interface Chunk {
  /** It never rejects. */
  done: Promise<unknown>;
  component?: ComponentType;
  thrown?: [error: unknown];
}

interface LazyScreen extends ResolvedScreen {
  chunkOf(owner: object, name: string, instance?: object): Chunk;
}

const byLoader = /* @__PURE__ */ new WeakMap<object, Chunk>();
/** An inline map has a new loader on each render, so each stack also knows its chunks by name. */
const createChunksByName = () => new Map<string, Chunk>();
/** An entry keeps a chunk that has failed until it is retried. */
const createHold = (): { chunk?: Chunk } => ({});

/** A screen whose code is fetched when it is first pushed or preloaded. */
export function lazyScreen<C extends ScreenComponent, Data = unknown>(
  loader: Loader<C>,
  options?: ScreenOptions<PropsOf<C>, Data>,
): ScreenDefinition<PropsOf<C>, unknown, Data> {
  function chunkOf(owner: object, name: string, instance?: object): Chunk {
    const hold = instance ? attached(instance as Instance, createHold) : {};
    if (hold.chunk?.thrown) return hold.chunk;
    const named = attached(owner as Attachable, createChunksByName);
    const known = [named.get(name), byLoader.get(loader)].find((each) => each && !each.thrown);
    const chunk = (hold.chunk = known ?? start(loader, name));
    byLoader.set(loader, chunk);
    named.set(name, chunk);
    return chunk;
  }

  const hooks: Omit<LazyScreen, 'view'> = {
    chunkOf,
    fetchChunk(...args) {
      const { component, thrown, done } = chunkOf(...args);
      return component || thrown ? undefined : done;
    },
    forgetFailure: (instance) => delete attached(instance as Instance, createHold).chunk,
  };
  const definition = defineScreen(Lazy as ScreenComponent, options as object);
  return Object.assign(definition as ScreenDefinition<PropsOf<C>, unknown, Data>, hooks);
}

function start(loader: Loader, name: string): Chunk {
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
    chunk.component = component as ComponentType;
  };
  const chunk: Chunk = {
    done: fetchComponent().catch((error: unknown) => (chunk.thrown = [error])),
  };
  return chunk;
}

/** One component for every lazy screen, so that a map written inline remounts nothing. */
function Lazy(params: Params) {
  const { instance } = useScreenScope('A lazy screen');
  const screen = screenOf(useContext(ConfigContext), instance) as LazyScreen;
  return createElement(componentOf(screen, instance), params);
}

function componentOf(screen: LazyScreen, instance: Instance): ComponentType {
  const owner = instance.mapped ? instance.store : instance;
  const { component, thrown, done } = screen.chunkOf(owner, instance.entry.name, instance);
  if (!component) throw thrown ? thrown[0] : done;
  return component;
}
