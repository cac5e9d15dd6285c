import { fail, report } from '../errors';
import { ignoreRejection } from '../promises';
import type { Params } from '../state/entry';
import type { Destination } from './entry-spec';
import type { AnyOptions, ScreenConfig, ScreenOptions } from './options';
import { resolveScreen, type ResolvedScreen } from './screen';
import { DEFAULT_DURATION_MS, DEFAULT_EASING, findTransition, none } from './transition';
import type { ResolvedTransition } from './transition';

export function hasScreen({ screens = {} }: ScreenConfig, name: string): boolean {
  return Object.hasOwn(screens, name) && !!screens[name];
}

export function findScreen(config: ScreenConfig, name: string): ResolvedScreen {
  return hasScreen(config, name)
    ? resolveScreen(config.screens![name])
    : fail(
        'unknown-screen',
        `Unknown screen "${name}". Add it to \`screens\`, or use one of: ${Object.keys(config.screens ?? {}).join(', ')}.`,
      );
}

/** The map's screen as it is now. Should the map lose the name, the entry keeps what it had. */
export function screenOf(config: ScreenConfig, destination: Destination): ResolvedScreen {
  const { name } = destination.entry;
  return destination.mapped && hasScreen(config, name)
    ? findScreen(config, name)
    : destination.screen;
}

export function optionOf<Key extends keyof AnyOptions>(
  config: ScreenConfig,
  destination: Destination,
  key: Key,
): AnyOptions[Key] {
  return (
    destination.options[key] ?? (screenOf(config, destination) as AnyOptions)[key] ?? config[key]
  );
}

/** Headers and dialogs outside the screen show it, so a title that fails is reported and left out. */
export function titleOf(config: ScreenConfig, destination: Destination): string | undefined {
  const { entry, titles, data } = destination;
  const option: ScreenOptions['title'] =
    [...(titles?.values() ?? [])].pop() ?? optionOf(config, destination, 'title');
  try {
    const title: unknown =
      typeof option === 'function' ? option(entry.params, data?.answer?.value) : option;
    // A link may have put an object where text was expected.
    const isElement = typeof (Object(title) as Params).$$typeof === 'symbol';
    if (Object(title) !== title || isElement) return title as string;
    ignoreRejection(title);
    if (process.env.NODE_ENV !== 'production') {
      fail('invalid-option', `The title of "${entry.name}" is no text. Give a string.`);
    }
  } catch (error) {
    if (destination.untitled !== entry) report(error);
    destination.untitled = entry;
  }
}

/** Whether the user may leave it by the back button, the swipe or the browser's Back. */
export function allowsBack(config: ScreenConfig, destination: Destination): boolean {
  return optionOf(config, destination, 'allowBack') !== false;
}

/** The transition between two screens, which is the upper one's to choose. */
export function resolveTransition(
  config: ScreenConfig,
  front: Destination,
  behind: Destination | undefined,
  back: boolean,
  call: AnyOptions = {},
): ResolvedTransition {
  const changesGroup =
    behind && optionOf(config, front, 'group') !== optionOf(config, behind, 'group');
  const named =
    call.transition ??
    front.options.transition ??
    screenOf(config, front).transition ??
    (changesGroup ? config.groupTransition : undefined) ??
    front.enteredBy ??
    config.transition ??
    'slide';

  let transition = findTransition(named, config.transitions);
  if (back && transition.back) transition = findTransition(transition.back);

  const duration = call.duration ?? optionOf(config, front, 'duration') ?? transition.duration;
  const easing = call.easing ?? optionOf(config, front, 'easing') ?? transition.easing;
  if (
    process.env.NODE_ENV !== 'production' &&
    duration !== undefined &&
    !(duration >= 0 && duration < Infinity)
  ) {
    fail('invalid-option', `Bad duration ${duration}. Use a number of milliseconds, 0 or more.`);
  }
  return {
    ...transition,
    named,
    duration: transition === none || call.instant ? 0 : (duration ?? DEFAULT_DURATION_MS),
    easing: easing ?? DEFAULT_EASING,
  };
}

/** A live entry stays where it is shown; a new one goes by its options. */
export function isModal(config: ScreenConfig, destination: Destination): boolean | undefined {
  const modal = destination.modal ?? optionOf(config, destination, 'modal');
  return modal && true;
}
