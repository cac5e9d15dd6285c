import { fail } from '../errors';
import type { Config } from '../store/stack';
import type { Instance } from './entry-spec';
import type { AnyOptions } from './options';
import { toBlueprint, type Blueprint } from './screen';
import { DEFAULT_DURATION_MS, DEFAULT_EASING, findTransition, none } from './transition';
import type { ResolvedTransition } from './transition';

export function hasScreen({ screens = {} }: Config, name: string): boolean {
  return Object.hasOwn(screens, name) && !!screens[name];
}

export function findScreen(config: Config, name: string): Blueprint {
  return hasScreen(config, name)
    ? toBlueprint(config.screens![name])
    : fail(
        'unknown-screen',
        `Unknown screen "${name}". Add it to \`screens\`, or use one of: ${Object.keys(config.screens ?? {}).join(', ')}.`,
      );
}

/** The map's screen as it is now. Should the map lose the name, the entry keeps what it had. */
export function screenOf(config: Config, instance: Instance): Blueprint {
  const { name } = instance.entry;
  return instance.mapped && hasScreen(config, name) ? findScreen(config, name) : instance.screen;
}

export function optionOf<Key extends keyof AnyOptions>(
  config: Config,
  instance: Instance,
  key: Key,
): AnyOptions[Key] {
  return instance.options[key] ?? (screenOf(config, instance) as AnyOptions)[key] ?? config[key];
}

export function titleOf(config: Config, instance: Instance): string | undefined {
  const title = optionOf(config, instance, 'title');
  return typeof title === 'function' ? title(instance.entry.params) : title;
}

/** The transition between two screens, which is the upper one's to choose. */
export function resolveTransition(
  config: Config,
  front: Instance,
  behind: Instance | undefined,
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
  if (duration !== undefined && !(duration >= 0 && duration < Infinity)) {
    fail('invalid-option', `Bad duration ${duration}. Use a number of milliseconds, 0 or more.`);
  }
  return {
    ...transition,
    named,
    duration: transition === none ? 0 : (duration ?? DEFAULT_DURATION_MS),
    easing: easing ?? DEFAULT_EASING,
  };
}

/** A live entry stays where it is shown; a new one goes by its options. */
export function isModal(config: Config, instance: Instance): boolean | undefined {
  return instance.modal ?? optionOf(config, instance, 'modal');
}
