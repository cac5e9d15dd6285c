import type { Easing, Keyframes } from '../core/internal';

const META = ['offset', 'computedOffset', 'easing', 'composite'];

export function propertiesOf(frame: Keyframe): string[] {
  return Object.keys(frame).filter((key) => !META.includes(key));
}

/** Keyframes in any form, as a list in which each has its offset. */
export function toFrames(keyframes: Keyframes, element: HTMLElement): Keyframe[] {
  const given = typeof keyframes === 'function' ? keyframes(element) : keyframes;
  return new KeyframeEffect(null, given)
    .getKeyframes()
    .map((frame) => ({ ...frame, offset: frame.computedOffset }));
}

/** Unlike `direction: 'reverse'`, this leaves each easing the right way round. */
export function reversed(frames: Keyframe[]): Keyframe[] {
  return frames
    .map((frame, index) => ({
      ...frame,
      offset: 1 - frame.offset!,
      easing: frames
        .slice(0, index)
        .reverse()
        .find((earlier) => propertiesOf(frame).some((property) => property in earlier))?.easing,
    }))
    .reverse();
}

/** Flips horizontal translations, for right-to-left text. */
export function mirrored(frames: Keyframe[]): Keyframe[] {
  const flip = (transform: string) =>
    transform.replace(/(translate(?:X|3d)?\()(-?)(?=\d)/g, (_, start, minus) =>
      minus ? start : `${start}-`,
    );
  return frames.map((frame) =>
    frame.transform ? { ...frame, transform: flip(String(frame.transform)) } : frame,
  );
}

export function toCss(easing: Easing): string {
  return typeof easing === 'string' ? easing : `cubic-bezier(${easing.join()})`;
}
