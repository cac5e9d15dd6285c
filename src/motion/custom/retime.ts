import { propertiesOf, toCss, toFrames } from '../keyframes';
import type { Shot } from '../shot';
import type { DefinedTransition, Part } from './definition';

/** The run of shots in which each screen last set off. */
const underWay = /* @__PURE__ */ new WeakMap<HTMLElement, AbortSignal>();

/** Writes each property's timing into the offsets and easings of one linear animation. */
export function retime(shot: Shot): void {
  const { timing = {}, writtenFor }: DefinedTransition = shot.transition;
  const isTimed = Object.values(timing).some((part) => Object.keys(part).length);
  // A screen that turns round goes straight back, with no delays.
  if (!isTimed || !writtenFor || underWay.get(shot.front) === shot.rest) return;
  underWay.set(shot.front, shot.rest);
  const keyframeEasing = toCss(shot.transition.easing);

  for (const [element, keyframes = []] of shot.parts) {
    const frames = toFrames(keyframes, element);
    const tracks = [...new Set(frames.flatMap(propertiesOf))].flatMap((property) => {
      const times = timing[partOf(element, shot)]?.[property] ?? {};
      const { delay = 0, duration = writtenFor - delay, easing = keyframeEasing } = times;
      const track = trackOf(element, frames, property).map((frame) => ({
        ...frame,
        offset: Math.min((delay + frame.offset! * duration) / writtenFor, 1),
        easing: frame.easing === 'linear' ? toCss(easing) : frame.easing,
      }));
      // The property holds its first value until its delay is over, and its last to the end.
      return [{ ...track[0], offset: 0 }, ...track, { ...track.at(-1), offset: 1 }];
    });
    shot.parts.set(
      element,
      tracks.sort((a, b) => a.offset - b.offset),
    );
  }
  shot.transition = Object.assign({ keyframeEasing }, shot.transition, { easing: 'linear' });
}

function partOf(element: HTMLElement, { behind }: Shot): Part {
  if (element.matches('[data-stack-shade],[data-stack-backdrop]')) return 'backdrop';
  return element === behind ? 'behind' : 'front';
}

/** One property's keyframes. An end that they leave out is the element's own value. */
function trackOf(element: HTMLElement, frames: Keyframe[], property: string): Keyframe[] {
  const track = frames
    .filter((frame) => property in frame)
    .map(({ offset, easing, composite, [property]: value }): Keyframe => {
      return { offset, easing, composite, [property]: value };
    });
  const own = (offset: number): Keyframe => {
    const style = getComputedStyle(element);
    const value = style[property as 'opacity'] ?? style.getPropertyValue(property);
    return { offset, easing: 'linear', [property]: value };
  };
  if (track[0]!.offset !== 0) track.unshift(own(0));
  if (track.at(-1)!.offset !== 1) track.push(own(1));
  return track;
}
