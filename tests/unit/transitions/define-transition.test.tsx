import { act, render, screen } from '@testing-library/react';
import { StackError, StackOutlet, StackProvider, circularReveal, createStack } from 'stackway';
import { defineTransition, slide, slideFromBottom } from 'stackway';
import { expect, test, vi } from 'vitest';

const front = { opacity: [0, 1] };

test('an extension merges keyframes by property, and leaves its parent as it was', () => {
  const before = structuredClone(slideFromBottom);
  const rise = defineTransition({
    extends: slideFromBottom,
    front,
    backdrop: null,
    easing: 'ease',
  });
  expect(rise.front).toEqual({ ...slideFromBottom.front, ...front });
  expect(rise).toMatchObject({ mirror: false, easing: 'ease' });
  expect(rise).not.toHaveProperty('backdrop');
  expect(slideFromBottom).toEqual(before);
});

test('a list of keyframes replaces the inherited ones, and undefined changes nothing', () => {
  const list = [{ opacity: 0 }, { opacity: 1 }];
  const transition = defineTransition({ extends: 'slide', front: list, behind: undefined });
  expect(transition).toMatchObject({ front: list, behind: slide.behind });
});

test('a transition lasts until its last property has arrived', () => {
  const timed = (opacity) =>
    defineTransition({ front, duration: 300, timing: { front: { opacity } } });
  expect(timed({ delay: 100 }).duration).toBe(300);
  expect(timed({ delay: 100, duration: 400 }).duration).toBe(500);
  expect(defineTransition({ extends: timed({ duration: 400 }), duration: 100 }).duration).toBe(400);
});

test('dropping a part drops its timing', () => {
  const slow = defineTransition({ front, timing: { front: { opacity: { duration: 900 } } } });
  expect(defineTransition({ extends: slow, front: null, duration: 100 }).duration).toBe(100);
});

test.each([
  [undefined, /Bad definition \(undefined\)/],
  [{ initial: front }, /"initial".*Use one of: front, behind/],
  [{ extends: 'zoom' }, /Unknown transition "zoom"/],
  [{ extends: undefined }, /Bad extends/],
  [{ extends: circularReveal }, /Bad extends \(a function\)/],
  [{ back: 'zoom' }, /Unknown transition "zoom"/],
  [{ back: false }, /Bad back \(false\).*'none'/],
  [{ back: { duration: -1 } }, /Bad duration \(-1\)/],
  [{ duration: '1s' }, /Bad duration \("1s"\).*milliseconds/],
  [{ timeout: Infinity }, /Bad timeout/],
  [{ easing: [2, 0, 0, 1] }, /Bad easing \(2,0,0,1\)/],
  [{ front: 'fade' }, /Bad front \("fade"\)/],
  [{ front: { x: [100, 0] } }, /"x".*Write it as a `transform`/],
  [{ enter: 'fade' }, /Bad enter.*Use a function/],
  [{ front, timing: { opacity: {} } }, /"opacity".*Use one of: front, behind, backdrop/],
  [{ front, timing: { front: { transform: {} } } }, /"transform".*Give `front` keyframes/],
  [{ front, timing: { front: { opacity: { ease: 'ease' } } } }, /"ease".*duration, delay, easing/],
  [{ front, timing: { front: { opacity: { delay: NaN } } } }, /timing.front.opacity.delay \(NaN\)/],
])('%j is refused with the cause and the fix', (definition, message) => {
  expect(() => defineTransition(definition)).toThrow(StackError);
  expect(() => defineTransition(definition)).toThrow(message);
});

test('where nothing can animate, a stack settles with no call to a callback', async () => {
  const leave = vi.fn(() => new Promise(() => {}));
  const curtain = defineTransition({ extends: circularReveal(), leave });
  const stack = createStack({ screens: { a: <p>A</p>, b: <p>B</p> }, initial: 'a' });
  render(
    <StackProvider stack={stack} transitions={{ curtain }} transition="curtain">
      <StackOutlet />
    </StackProvider>,
  );
  act(() => void stack.push('b'));
  await act(() => stack.settled());
  expect(screen.getByText('B')).toBeVisible();
  expect(leave).not.toHaveBeenCalled();
});
