import { fail, warnOnce } from '../errors';
import { shallowEqual, type Params } from '../state/entry';
import { findScreen, optionOf, resolveTransition } from './config';
import { checkEasing } from './easing';
import { PARSED, type Destination, type EntrySpec } from './entry-spec';
import { checkModal } from './layer';
import type { ScreenConfig } from './options';
import { nameIn, resolveScreen, type ResolvedScreen } from './screen';

/** Finds a spec's screen and checks its params and options. Any mistake in them throws. */
export function resolveDestination(config: ScreenConfig, spec: EntrySpec, id = ''): Destination {
  const { name, screen, mapped } = identify(config, spec.name);
  const input = spec.params ?? {};
  const params = spec[PARSED] ?? checkParams(screen, name, input);
  const destination = {
    entry: { id, name, params },
    screen,
    mapped,
    input,
    options: spec.options ?? {},
  };
  // A bad transition throws now, and not when the entry has to leave by it.
  resolveTransition(config, destination, undefined, false);
  checkModal(optionOf(config, destination, 'modal'));
  if (process.env.NODE_ENV !== 'production') checkOptions(config, destination);
  return destination;
}

/** For development only. In production a bad value counts as the default. */
function checkOptions(config: ScreenConfig, destination: Destination) {
  checkEasing(resolveTransition(config, destination, undefined, false).easing);
  const pendingMs = optionOf(config, destination, 'pendingMs') ?? 0;
  if (typeof pendingMs !== 'number' || !(pendingMs >= 0)) {
    fail('invalid-option', `Bad pendingMs ${pendingMs}. Use a number of milliseconds, 0 or more.`);
  }
  const whenPopped = optionOf(config, destination, 'whenPopped') ?? 'keep';
  if (whenPopped !== 'keep' && whenPopped !== 'unmount') {
    fail('invalid-option', `Unknown whenPopped "${whenPopped}". Use 'keep' or 'unmount'.`);
  }
  const pane = optionOf(config, destination, 'pane') ?? 'list';
  if (pane !== 'list' && pane !== 'full') {
    fail('invalid-option', `Unknown pane "${pane}". Use 'list' or 'full', or leave it out.`);
  }
  if ('load' in destination.options || 'load' in config) {
    warnOnce(
      '`load` is ignored on a call or a provider. Give it to `defineScreen` or `lazyScreen`.',
    );
  }
}

/** Throws as a navigation to this spec would. The copy that it gives is not validated again. */
export function checkSpec(config: ScreenConfig, spec: EntrySpec): EntrySpec {
  return { ...spec, [PARSED]: resolveDestination(config, spec).entry.params };
}

/** For development only, since the types check the same. */
function checkShape(name: string, params: Params) {
  if (typeof params !== 'object' || Array.isArray(params)) {
    fail('invalid-params', `Bad params for "${name}". Use an object of its props.`);
  }
  for (const reserved of ['key', 'ref']) {
    if (reserved in params) {
      fail('invalid-params', `Bad params for "${name}": React reserves "${reserved}". Rename it.`);
    }
  }
}

export function checkParams(screen: ResolvedScreen, name: string, params: Params): Params {
  if (process.env.NODE_ENV !== 'production') checkShape(name, params);
  return screen.parse?.(params, name) ?? params;
}

/** The same screen, with shallow-equal params. */
export function isSameTarget(a: Destination | undefined, b: Destination): boolean {
  return (
    a?.entry.name === b.entry.name &&
    (b.mapped ? a.mapped : a.screen.view === b.screen.view) &&
    shallowEqual(a.input, b.input)
  );
}

/** Whether a destination is what a spec names, with shallow-equal params. */
export function isSpecOf(destination: Destination | undefined, spec: EntrySpec): boolean {
  return (
    !!destination &&
    (destination.entry.name === spec.name || destination.screen.view === spec.name) &&
    shallowEqual(destination.input, spec.params ?? {})
  );
}

function identify(config: ScreenConfig, wanted: unknown) {
  const name = Object(wanted) === wanted ? nameIn(config.screens, wanted) : String(wanted);
  if (name !== undefined) return { name, screen: findScreen(config, name), mapped: true };

  const screen = resolveScreen(wanted);
  const view = screen.view as { displayName?: string; name?: string };
  return { name: view.displayName || view.name || 'Screen', screen, mapped: false };
}
