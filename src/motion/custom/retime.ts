import { attached } from '../../core/internal';
import { listKeyframes, propertiesOf, toCss } from '../keyframes';
import type { Playback } from '../playback';
import type { DefinedTransition, Part } from './definition';

/** The screens that have set off in a run. */
const createUnderWay = () => new Set<HTMLElement>();

/** Writes each property's timing into the offsets and easings of one linear animation. */
export function retime(playback: Playback): void {
  const { timing = {}, writtenFor }: DefinedTransition = playback.transition;
  const isTimed = Object.values(timing).some((part) => Object.keys(part).length);
  const underWay = attached(playback.run, createUnderWay);
  // A screen that turns round goes straight back, with no delays.
  if (!isTimed || !writtenFor || underWay.has(playback.front)) return;
  underWay.add(playback.front);
  const keyframeEasing = toCss(playback.transition.easing);

  for (const [element, keyframes = []] of playback.parts) {
    const list = listKeyframes(keyframes, element);
    const tracks = [...new Set(list.flatMap(propertiesOf))].flatMap((property) => {
      const times = timing[partOf(element, playback)]?.[property] ?? {};
      const { delay = 0, duration = writtenFor - delay, easing = keyframeEasing } = times;
      const track = trackOf(element, list, property).map((keyframe) => ({
        ...keyframe,
        offset: Math.min((delay + keyframe.offset! * duration) / writtenFor, 1),
        easing: keyframe.easing === 'linear' ? toCss(easing) : keyframe.easing,
      }));
      // The property holds its first value until its delay is over, and its last to the end.
      return [{ ...track[0], offset: 0 }, ...track, { ...track.at(-1), offset: 1 }];
    });
    playback.parts.set(
      element,
      tracks.sort((a, b) => a.offset - b.offset),
    );
  }
  playback.transition = Object.assign({ keyframeEasing }, playback.transition, {
    easing: 'linear',
  });
}

function partOf(element: HTMLElement, { behind }: Playback): Part {
  if (element.matches('[data-stack-shade],[data-stack-backdrop]')) return 'backdrop';
  return element === behind ? 'behind' : 'front';
}

/** One property's keyframes. An end that they leave out is the element's own value. */
function trackOf(element: HTMLElement, list: Keyframe[], property: string): Keyframe[] {
  const track = list
    .filter((keyframe) => property in keyframe)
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
