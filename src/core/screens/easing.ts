import { fail } from '../errors';

/** A CSS easing, the four numbers of a cubic Bézier curve, or a function of 0…1. */
export type Easing =
  string | readonly [number, number, number, number] | ((progress: number) => number);

const SAMPLES = 100;
const CSS_EASING =
  /^\s*(linear|ease(-in)?(-out)?|step-(start|end)|linear\([-+\d\s.,%e]+\)|steps\(\s*[1-9]\d*\s*(,\s*((jump-)?(start|end)|jump-(none|both))\s*)?\)|[a-z-]+\(.*calc\(.*\))\s*$/is;

/** A function's values at even steps from 0 to 1. */
export function samplesOf(ease: (progress: number) => number): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, at) => ease(at / SAMPLES));
}

/** It asks no browser, so that a test in jsdom meets the same errors. */
export function isEasing(easing: unknown): boolean {
  if (Array.isArray(easing)) {
    const fits = (n: number, at: number) => Number.isFinite(n) && (at % 2 || (n >= 0 && n <= 1));
    return easing.length === 4 && easing.every(fits);
  }
  if (typeof easing === 'string') {
    const curve = /^\s*cubic-bezier\(([^(]*)\)\s*$/i.exec(easing)?.[1];
    return curve ? isEasing(curve.split(',').map(Number)) : CSS_EASING.test(easing);
  }
  try {
    return samplesOf(easing as () => number).every(Number.isFinite);
  } catch {
    return false;
  }
}

export const EASING_FIX =
  'Use a CSS easing, four Bézier numbers with each x from 0 to 1, or a function from 0…1 to a number.';

/** For development only. In production the browser refuses a bad easing, and the move is instant. */
export function checkEasing(easing: Easing | undefined): void {
  if (easing === undefined || isEasing(easing)) return;
  fail('invalid-option', `Bad easing (${String(easing).slice(0, 60)}). ${EASING_FIX}`);
}
