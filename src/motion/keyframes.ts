import type { Easing, Keyframes } from '../core/internal';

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
  const flip = (transform: string) =>
    transform.replace(/(translate(?:X|3d)?\()(-?)(?=\d)/g, (_, start, minus) =>
      minus ? start : `${start}-`,
    );
  return keyframes.map((keyframe) =>
    keyframe.transform ? { ...keyframe, transform: flip(String(keyframe.transform)) } : keyframe,
  );
}

export function toCss(easing: Easing): string {
  return typeof easing === 'string' ? easing : `cubic-bezier(${easing.join()})`;
}
