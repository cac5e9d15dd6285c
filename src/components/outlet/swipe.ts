import { flushSync } from 'react-dom';
import {
  allowsBack,
  beginSwipe,
  createActions,
  emitCancel,
  holdMotion,
  isOnTop,
  optionOf,
  positionOf,
  resolveTransition,
} from '../../core/internal';
import type { Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { distance, saveScroll, scrollFor } from '../../document/page-scroll';
import { isRtl } from '../../dom/traits';
import type { Animator } from '../../motion/animator';
import { watchDrag, type Drag } from '../../motion/gestures/drag';
import { isScrolled, pressedOn } from '../../motion/gestures/press';
import { clamp, commits, releaseTiming } from '../../motion/gestures/release';
import { atRest } from './scene';
import type { SceneStore } from './scene-store';

const DEFAULT_EDGE_PX = 32;

/** How wide a screen's zone is, where it may be swiped away. */
export function edgeOf(screen: Instance, isMouse: boolean): number | undefined {
  const { config } = screen.store;
  const option = optionOf(config, screen, 'swipeBack') ?? true;
  const { edge = DEFAULT_EDGE_PX, mouse } = Object(option) as { edge?: number; mouse?: boolean };
  return option && (mouse || !isMouse) && allowsBack(config, screen) ? edge : undefined;
}

/** Lets a drag from the leading edge take the top screen off. */
export function watchSwipe(
  outlet: HTMLElement,
  scenes: SceneStore,
  animator: Animator,
  signal: AbortSignal,
): void {
  const { store } = scenes;

  function onPress(press: PointerEvent) {
    const { live, panes } = scenes.get();
    const [front, behind] = [live.at(-1), live.at(-2)];
    if (!front || !behind) return;
    const edge = edgeOf(front, press.pointerType === 'mouse');
    if (edge === undefined) return;

    const sign = isRtl(outlet) ? -1 : 1;
    const side = sign > 0 ? 'left' : 'right';
    const box = outlet.getBoundingClientRect();
    // Beside a list, the edge is that of the second pane.
    const start = panes ? panes.swipeStart(press, (press.clientX - box[side]) * sign) : 0;
    const inset = (x: number) => (x - box[side]) * sign - start!;
    if (start === undefined || inset(press.clientX) > edge) return;
    // A carousel that can still scroll that way keeps the drag.
    if (pressedOn(press, outlet, (element) => isScrolled(element, 'X'))) return;

    return (direction: number) => {
      if (direction !== sign || !isOnTop(front) || store.attempts.size) return;
      // A screen that is still arriving is caught where it is. jsdom has no widths.
      const head = inset(frameOf(front)!.getBoundingClientRect()[side]);
      return swipe(front, behind, box.width - start || innerWidth, Math.max(head, 0), sign);
    };
  }

  function swipe(
    top: Instance,
    beneath: Instance,
    width: number,
    head: number,
    sign: number,
  ): Drag {
    let transition = resolveTransition(store.config, top, beneath, true);
    // A transition with no keyframes gives the finger nothing to move.
    if (!transition.front) {
      transition = resolveTransition(store.config, top, beneath, true, { transition: 'slide' });
    }
    const { named, duration } = transition;
    const course = {
      direction: 'back',
      transition: named,
      from: top.entry,
      to: beneath.entry,
    } as const;
    let progress = 0;
    let held = true;

    function springBack(velocity = 0) {
      const timing = releaseTiming(progress * width, -velocity);
      animator.play(
        { ...options, back: false, transition: { ...options.transition, ...timing } },
        () => scenes.amend(atRest),
      );
    }

    function abandon(velocity?: number) {
      if (!held) return;
      held = false;
      emitCancel(store, { ...course, action: 'pop' });
      springBack(velocity);
    }

    flushSync(() => {
      holdMotion(store, outlet);
      // Screens that are still on their way out, above this one, carry on.
      scenes.amend((scene) => ({
        ...scene,
        painted: [beneath, top, ...scene.painted.slice(scene.painted.indexOf(top) + 1)],
      }));
      // Whatever navigation comes next takes the screen from the finger.
      beginSwipe(store, { ...course, phase: 'swiping', duration }, abandon);
    });
    const plain = { front: frameOf(top)!, behind: frameOf(beneath), back: true, transition };
    const options = scenes.shown().panes?.recast(plain, top, beneath) ?? plain;
    const scroll = saveScroll(outlet, top);
    const shift = distance(scroll, scrollFor(beneath, scroll));
    const seek = held ? animator.scrub({ ...options, shift }) : undefined;

    return {
      move(travel) {
        if (held) seek!((progress = clamp((head + travel * sign) / width, 0, 1)));
      },
      end(speed) {
        const velocity = (speed ?? 0) * sign;
        if (!held || speed === undefined || !commits(progress, velocity)) return abandon(velocity);
        held = false;
        const timing = releaseTiming((1 - progress) * width, velocity);
        createActions(positionOf(store, top)).pop({ ...timing, transition: named, goesBack: true });
        // A guard has refused, or is still asking.
        if (!top.gone) springBack();
      },
    };
  }

  watchDrag(outlet, 'X', onPress, signal);
}
