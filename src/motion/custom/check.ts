import { EASING_FIX, fail, isEasing, type Easing, type Keyframes } from '../../core/internal';
import { canPlay } from '../environment';
import { PARTS, type DefinedTransition, type TransitionDefinition } from './definition';

const OPTIONS = [
  'extends',
  'duration',
  'easing',
  'timing',
  'mirror',
  'back',
  'leave',
  'enter',
  'timeout',
];
/** Motion's shorthands, which the Web Animations API ignores without a word. */
const SHORTHAND = /^([xyz]|(scale|rotate|skew|translate)[XYZ])$/;

function refuse(path: string, value: unknown, fix: string): never {
  const text = typeof value === 'function' ? 'a function' : String(value);
  const shown = typeof value === 'string' ? `"${value}"` : text;
  return fail('invalid-option', `Bad ${path} (${shown}) in defineTransition. ${fix}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkObject(path: string, value: unknown, known?: readonly string[]): void {
  if (!isRecord(value)) refuse(path, value, 'Use an object.');
  const stray = known && Object.keys(value).find((key) => !known.includes(key));
  if (stray) refuse(`key of ${path}`, stray, `Use one of: ${known.join(', ')}.`);
}

function checkTime(path: string, time: number | undefined): void {
  if (time === undefined || (Number.isFinite(time) && time >= 0)) return;
  refuse(path, time, 'Use a number of milliseconds, 0 or more.');
}

function checkEasing(path: string, easing: Easing | undefined): void {
  if (easing === undefined) return;
  const isPlayable = isEasing(easing) && (typeof easing !== 'string' || canPlay(easing));
  if (!isPlayable) refuse(path, easing, EASING_FIX);
}

function namesIn(keyframes: Keyframes = []): string[] {
  return [keyframes].flat().flatMap((keyframe) => Object.keys(keyframe));
}

/** Checks a definition as it was written. */
export function checkDefinition(definition: TransitionDefinition): void {
  checkObject('definition', definition, [...PARTS, ...OPTIONS]);
  checkTime('duration', definition.duration);
  checkTime('timeout', definition.timeout);
  checkEasing('easing', definition.easing);
  const { extends: parent, back = 'none', timing = {} } = definition;
  if ('extends' in definition && typeof parent !== 'string' && !isRecord(parent)) {
    refuse('extends', parent, 'Use a transition, or the name of a built-in one.');
  }
  if (typeof back !== 'string' && !isRecord(back)) {
    refuse('back', back, "Use a transition, the name of a built-in one, or 'none'.");
  }
  for (const name of ['leave', 'enter'] as const) {
    const callback = definition[name];
    if (callback && typeof callback !== 'function') refuse(name, callback, 'Use a function.');
  }
  checkObject('timing', timing, PARTS);

  for (const part of PARTS) {
    const keyframes = definition[part] ?? [];
    if (typeof keyframes !== 'function' && ![keyframes].flat().every(isRecord)) {
      refuse(part, keyframes, 'Use what element.animate takes, or a function that returns it.');
    }
    const shorthand = namesIn(keyframes).find((name) => SHORTHAND.test(name));
    if (shorthand) refuse(`property of ${part}`, shorthand, 'Write it as a `transform`.');

    checkObject(`timing.${part}`, timing[part] ?? {});
    for (const [property, times] of Object.entries(timing[part] ?? {})) {
      const path = `timing.${part}.${property}`;
      checkObject(path, times, ['duration', 'delay', 'easing']);
      checkTime(`${path}.duration`, times.duration);
      checkTime(`${path}.delay`, times.delay);
      checkEasing(`${path}.easing`, times.easing);
    }
  }
}

/** Checks that each timed property is in the keyframes, inherited ones included. */
export function checkTimed(transition: DefinedTransition, { timing }: TransitionDefinition): void {
  for (const part of PARTS) {
    if (typeof transition[part] === 'function') continue;
    const names = namesIn(transition[part]);
    const stray = Object.keys(timing?.[part] ?? {}).find((name) => !names.includes(name));
    if (stray) refuse(`key of timing.${part}`, stray, `Give \`${part}\` keyframes for it.`);
  }
}
