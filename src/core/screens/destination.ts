import { deferred } from '../deferred';
import { fail } from '../errors';
import type { Params } from '../state/entry';
import type { Config } from '../store/stack';
import { findScreen, resolveTransition } from './config';
import type { Instance, Seed } from './entry-spec';
import { toBlueprint, type Blueprint } from './screen';

/** Checks a seed and makes an entry of it, not yet on the stack. */
export function createInstance(config: Config, seed: Seed, id: string): Instance {
  const { name, screen, mapped } = identify(config, seed.name);
  const input = seed.params ?? {};
  const [result, settle] = deferred<unknown>();
  const instance: Instance = {
    entry: { id, name, params: checkParams(screen, name, input) },
    screen,
    mapped,
    input,
    options: seed.options ?? {},
    memory: { ...seed.memory },
    guards: new Set(),
    result,
    settle,
  };
  // A bad transition throws now, and not when the entry has to leave by it.
  resolveTransition(config, instance, undefined, false);
  return instance;
}

export function checkParams(screen: Blueprint, name: string, params: Params): Params {
  if (typeof params !== 'object' || Array.isArray(params)) {
    fail('invalid-params', `Bad params for "${name}". Use an object of its props.`);
  }
  for (const reserved of ['key', 'ref']) {
    if (reserved in params) {
      fail('invalid-params', `Bad params for "${name}": React reserves "${reserved}". Rename it.`);
    }
  }
  return screen.parse?.(params, name) ?? params;
}

function identify(config: Config, wanted: unknown) {
  const screens = config.screens ?? {};
  const name =
    Object(wanted) === wanted
      ? Object.keys(screens).find((key) => toBlueprint(screens[key]).view === wanted)
      : String(wanted);
  if (name !== undefined) return { name, screen: findScreen(config, name), mapped: true };

  const screen = toBlueprint(wanted);
  const view = screen.view as { displayName?: string; name?: string };
  return { name: view.displayName || view.name || 'Screen', screen, mapped: false };
}
