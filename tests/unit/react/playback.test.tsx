import { render } from '@testing-library/react';
import { createStack, defineScreen, StackOutlet, StackProvider } from 'stackway';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred, names, peek, Probe, probes, run, show } from './support';

let playing;
const animate = vi.fn();

// jsdom has no Web Animations. These run until the test finishes them.
beforeEach(() => {
  class KeyframeEffect {
    getKeyframes = () => [0, 1].map((opacity) => ({ opacity, computedOffset: opacity }));
  }
  vi.stubGlobal('KeyframeEffect', KeyframeEffect);
  playing = [];
  Element.prototype.animate = animate.mockReset().mockImplementation(() => {
    const { promise: finished, resolve } = deferred();
    const animation = { playState: 'running', finished, cancel: () => end('idle') };
    const end = (playState) => resolve(Object.assign(animation, { playState }));
    playing.push(end);
    return animation;
  });
});
afterEach(() => void delete Element.prototype.animate);

const finish = () => run(() => playing.splice(0).forEach((end) => end('finished')));

/** The duration and easing that a move is animated with. */
async function timingOf(move) {
  animate.mockClear();
  await run(move);
  const { duration, easing } = animate.mock.calls[0][1];
  await finish();
  return `${duration} ${easing}`;
}

test("a call's easing overrides the screen's, the stack's and the transition's, in turn", async () => {
  const c = defineScreen(Probe, { easing: 'ease-in' });
  const { stack, update } = show({ screens: { c } });
  expect(await timingOf(() => stack.push('b'))).toMatch(/^350 cubic-bezier\(0.32, ?0.72, ?0, ?1\)/);
  expect(await timingOf(() => stack.pop(1, { transition: 'fade' }))).toBe('220 ease');
  update({ easing: 'linear', transition: 'fade' });
  expect(await timingOf(() => stack.push('b'))).toBe('220 linear');
  expect(await timingOf(() => stack.push('c'))).toBe('220 ease-in');
  expect(await timingOf(() => stack.pop(1, { easing: 'ease-out' }))).toBe('220 ease-out');
});

test('removing a covered entry does not change how a move in the same tick plays', async () => {
  const { stack } = show({ initial: [...'abc'] });
  const [a] = stack.getState().entries;
  const move = () => [stack.pop(1, { duration: 7, easing: 'ease' }), stack.remove(a.id)];
  expect(await timingOf(move)).toBe('7 ease');
});

test('first entries that had to wait are not animated', async () => {
  const loading = deferred();
  show({ screens: { a: defineScreen(Probe, { beforeEnter: () => loading.promise }) } });
  await run(loading.resolve);
  expect(document.querySelector('[data-stack-screen=a]')).toBeInTheDocument();
  expect(animate).not.toHaveBeenCalled();
});

test('a move is finished when its animation is', async () => {
  const { stack } = show();
  const { finished } = await run(() => stack.push('b'));
  expect([await peek(finished), stack.getState().phase]).toEqual(['unsettled', 'pushing']);
  await finish();
  expect([await peek(finished), stack.getState().phase]).toEqual([true, 'idle']);
});

test('or when the outlet that was drawing it unmounts', async () => {
  const stack = createStack({ screens: { a: Probe, b: Probe }, initial: 'a' });
  const { unmount } = render(
    <StackProvider stack={stack}>
      <StackOutlet />
    </StackProvider>,
  );
  const { finished } = await run(() => stack.push('b'));
  await run(unmount);
  expect([await peek(finished), stack.getState().phase]).toEqual([true, 'idle']);
});

test('a screen may push another of itself while it is still entering', async () => {
  const { stack } = show();
  await run(() => stack.push('b'));
  await run(() => probes.b.stack.push('b'));
  expect(names(stack)).toBe('a b b');
});
