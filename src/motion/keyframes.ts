import { samplesOf, type Easing, type Keyframes } from '../core/internal';
import { canPlay } from './environment';

const META = ['offset', 'computedOffset', 'easing', 'composite'];

export function propertiesOf(keyframe: Keyframe): string[] {
  return Object.keys(keyframe).filter((key) => !META.includes(key));
}

/** Keyframes in any form, as a list in which each has its offset. */
export function listKeyframes(keyframes: Keyframes, element: HTMLElement): Keyframe[] {
  const given = typeof keyframes === 'function' ? keyframes(element) : keyframes;
  return new KeyframeEffect(null, given)
    .getKeyframes()
    .map((keyframe) => ({ ...keyframe, offset: keyframe.computedOffset }));
}

/** Unlike `direction: 'reverse'`, this leaves each easing the right way round. */
export function reversed(keyframes: Keyframe[]): Keyframe[] {
  return keyframes
    .map((keyframe, index) => ({
      ...keyframe,
      offset: 1 - keyframe.offset!,
      easing: keyframes
        .slice(0, index)
        .reverse()
        .find((earlier) => propertiesOf(keyframe).some((property) => property in earlier))?.easing,
    }))
    .reverse();
}

/** Flips horizontal translations, for right-to-left text. */
export function mirrored(keyframes: Keyframe[]): Keyframe[] {
  return keyframes.map(({ transform, translate, ...rest }) => ({
    ...rest,
    ...(transform && { transform: mirroredTransform(String(transform)) }),
    ...(translate && { translate: withFirstNegated(String(translate)) }),
  }));
}

function mirroredTransform(transform: string): string {
  const parts = transform.split(/(translate(?:X|3d)?\(\s*)/i);
  return parts.map((part, at) => (at && at % 2 === 0 ? withFirstNegated(part) : part)).join('');
}

/** Negates the length that some CSS starts with: a number, or a function such as `calc()` or `var()`. */
function withFirstNegated(css: string): string {
  if (/^[-+]?[\d.]/.test(css)) return css.replace(/^[-+]?/, (sign) => (sign === '-' ? '' : '-'));
  let depth = 0;
  const end =
    css.split('').findIndex((each) => (each === '(' ? !++depth : each === ')' && !--depth)) + 1;
  return end ? `calc(-1 * ${css.slice(0, end)})${css.slice(end)}` : css;
}

export function toCss(easing: Easing): string {
  if (typeof easing === 'function') return linearThrough(samplesOf(easing));
  return typeof easing === 'string' ? easing : `cubic-bezier(${easing.join()})`;
}

/** An easing through evenly spaced points, which the compositor can play by itself. */
export function linearThrough(points: number[]): string {
  const easing = `linear(${points.map((point) => +point.toFixed(4)).join(', ')})`;
  return canPlay(easing) ? easing : 'ease-out';
}
