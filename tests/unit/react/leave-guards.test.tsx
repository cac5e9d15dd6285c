import { fireEvent, screen } from '@testing-library/react';
import { defineScreen, useLeaveGuard, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { App, deferred, drawn, names, peek, Probe, probes, run, show, throwers } from './support';

/** A guard that is given the stack's actions. */
function Guard({ ask, enabled = true }) {
  const stack = useStack();
  useLeaveGuard(() => ask(stack), enabled);
  return null;
}

const guardedBy = (...asks) => (
  <Probe>
    {asks.map((ask, at) => (
      <Guard key={at} ask={ask} />
    ))}
  </Probe>
);
const showGuarded = (ask, props = {}) =>
  show({ initial: ['a', 'b'], ...props, screens: { b: guardedBy(ask), ...props.screens } });
const confirm = async ({ push }) => (await push('c').result) === true;

describe.each([
  ['pop', (stack, options) => stack.pop(1, options)],
  ['popTo', (stack, options) => stack.popTo('a', options)],
  ['popToRoot', (stack, options) => stack.popToRoot(options)],
  ['navigate', (stack, options) => stack.navigate('a', {}, options)],
  ['replace', (stack, options) => stack.replace('c', {}, options)],
  ['reset', (stack, options) => stack.reset('c', options)],
  ['remove', (stack, options) => stack.remove(probes.b.id, options)],
  ['dismiss', (stack, options) => stack.dismiss(options)],
  ['close', (_, options) => probes.b.close(1, options)],
])('%s', (_, leave) => {
  test('asks the guard, loses nothing when refused, and skips it by force', async () => {
    const ask = vi.fn(() => false);
    const { stack } = show({ screens: { b: guardedBy(ask) } });
    const { result } = await run(() => stack.push('b', {}, { modal: true }));
    fireEvent.change(screen.getByLabelText('b'), { target: { value: 'draft' } });
    expect(await (await run(() => leave(stack))).finished).toBe(false);
    expect(screen.getByLabelText('b')).toHaveValue('draft');
    expect(await peek(result)).toBe('unsettled');
    await run(() => leave(stack, { force: true }));
    expect(names(stack)).not.toContain('b');
    expect(ask).toHaveBeenCalledOnce();
  });
});

test('only `true` allows, and at once it lets the state change in the same tick', async () => {
  const answers = [undefined, 1, true];
  const { stack } = showGuarded(() => answers.shift());
  const after = () => run(() => (stack.pop(), names(stack)));
  expect([await after(), await after(), await after()]).toEqual(['a b', 'a b', 'a']);
});

test('a push asks no guard', async () => {
  const { stack } = showGuarded(() => false);
  await run(() => stack.push('c'));
  expect(names(stack)).toBe('a b c');
});

test('every entry that would go is asked, top first, nested stacks included', async () => {
  const asked = [];
  const says = (name) => () => asked.push(name) > 0;
  const nested = (
    <App
      initial={['c', 'd']}
      screens={{ c: guardedBy(says('inner c')), d: guardedBy(says('inner d')) }}
    />
  );
  const b = (
    <>
      <Guard ask={says('b')} />
      {nested}
    </>
  );
  const screens = { a: guardedBy(says('a')), b, c: guardedBy(says('c')) };
  const { stack } = show({ screens, initial: [...'abc'] });
  await run(() => stack.popToRoot());
  expect(asked).toEqual(['c', 'inner d', 'inner c', 'b']);
});

test('of two guards on one screen either can refuse, and removing one leaves the other', async () => {
  const [yes, no] = [() => true, () => false];
  const { stack, update } = showGuarded(no);
  for (const asks of [[yes, no], [no, yes], [no], [yes]]) {
    expect(names(stack)).toBe('a b');
    update({ screens: { b: guardedBy(...asks) } });
    await run(() => stack.pop());
  }
  expect(names(stack)).toBe('a');
});

test('closing the tab is held up only while a guard is enabled', () => {
  const isHeldUp = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const guard = (enabled) => ({ screens: { a: <Guard ask={() => true} enabled={enabled} /> } });
  const { update, unmount } = show(guard(false));
  expect(isHeldUp()).toBe(false);
  update(guard(true));
  expect(isHeldUp()).toBe(true);
  unmount();
  expect(isHeldUp()).toBe(false);
});

test.each(throwers)('a guard that %s refuses, is reported, and is asked again', async (_, ask) => {
  expectConsole(/broken guard/);
  const { stack } = showGuarded(vi.fn(() => true).mockImplementationOnce(ask));
  await run(() => stack.pop());
  expect([names(stack), stack.getState().phase]).toEqual(['a b', 'idle']);
  await run(() => stack.pop());
  expect(names(stack)).toBe('a');
});

describe('while a guard is asking', () => {
  test('three pops are one question and one move', async () => {
    const answer = deferred();
    const ask = vi.fn(() => answer.promise);
    const { stack } = show({ screens: { c: guardedBy(ask) }, initial: [...'abc'] });
    const moves = await run(() => [stack.pop(), stack.pop(), stack.pop()]);
    expect(stack.getState().phase).toBe('pending');
    await run(() => answer.resolve(true));
    expect(await Promise.all(moves.map((move) => move.finished))).toEqual([true, false, false]);
    expect([drawn(), ask.mock.calls.length]).toEqual(['a:covered b:active', 1]);
  });

  test.each([
    ['a push', 'a b c', (stack) => stack.push('c')],
    ['a forced replace', 'a c', (stack) => stack.replace('c', {}, { force: true })],
  ])('%s makes the question stale, and its answer is dropped', async (_, after, moveOn) => {
    const answer = deferred();
    const { stack } = showGuarded(() => answer.promise);
    const move = await run(() => stack.pop());
    await run(() => moveOn(stack));
    await run(() => answer.resolve(true));
    expect([await move.finished, names(stack)]).toEqual([false, after]);
    expect(stack.getState().phase).toBe('idle');
  });

  test('an entry beneath it is not asked a second question on top of its first', async () => {
    const answer = deferred();
    const ask = vi.fn(() => deferred().promise);
    const screens = { c: guardedBy(() => answer.promise) };
    const { stack } = showGuarded(ask, { screens, initial: [...'abc'] });
    const [move] = await run(() => [stack.popToRoot(), stack.remove(probes.b.id)]);
    await run(() => answer.resolve(true));
    expect([await move.finished, ask.mock.calls.length]).toEqual([false, 1]);
  });

  test("the provider's unmount settles the move", async () => {
    const { stack, unmount } = showGuarded(() => deferred().promise);
    const move = await run(() => stack.pop());
    unmount();
    expect(await peek(move.finished)).toBe(false);
  });

  test('its yes does not let a waiting replace take an entry that was never asked', async () => {
    const [answer, loading] = [deferred(), deferred()];
    const d = defineScreen(Probe, { beforeEnter: () => loading.promise });
    const screens = { a: guardedBy(() => false), d };
    const { stack } = showGuarded(() => answer.promise, { screens, initial: [...'abc'] });
    await run(() => [stack.popToRoot(), stack.replace('d')]);
    await run(() => answer.resolve(true));
    await run(loading.resolve);
    expect(names(stack)).toBe('a');
  });
});

describe('a guard that navigates', () => {
  test.each([
    [true, 'a:active'],
    [false, 'a:covered b:active'],
  ])('may await a screen, whose answer %s decides', async (answer, after) => {
    const { stack } = showGuarded(confirm);
    const move = await run(() => stack.pop());
    expect(drawn()).toBe('a:covered b:covered c:active');
    await run(() => probes.c.close(answer));
    expect([drawn(), await move.finished]).toEqual([after, answer]);
  });

  test('keeps the result of the close that it held up', async () => {
    const { stack } = showGuarded(confirm, { initial: 'a' });
    const move = await run(() => stack.push('b'));
    await run(() => probes.b.close(7));
    await run(() => probes.c.close(true));
    expect(await move.result).toBe(7);
  });

  test('has only its question removed by a second dismiss, and nothing by another call', async () => {
    const { stack } = showGuarded(confirm, { initial: 'a' });
    await run(() => stack.push('b', {}, { modal: true }));
    await run(() => stack.dismiss());
    await run(() => stack.popToRoot());
    expect(names(stack)).toBe('a b c');
    await run(() => stack.dismiss());
    expect([names(stack), stack.getState().phase]).toEqual(['a b', 'idle']);
  });

  test('and refuses at once leaves what it pushed', async () => {
    const { stack } = showGuarded(({ push }) => (push('c'), false));
    const move = await run(() => stack.pop());
    expect([await move.finished, names(stack)]).toEqual([false, 'a b c']);
  });

  test('away by force, and never answers, leaves nothing pending', async () => {
    const { stack } = showGuarded(({ pop }) => (pop(1, { force: true }), deferred().promise));
    const move = await run(() => stack.pop());
    expect([await peek(move.finished), names(stack)]).toEqual([false, 'a']);
    expect(stack.getState().phase).toBe('idle');
  });

  test('out of its own screen is not asked again', async () => {
    const ask = vi.fn(({ pop }) => (pop(), true));
    const { stack } = showGuarded(ask, { initial: [...'acb'] });
    await run(() => stack.pop());
    expect([names(stack), ask.mock.calls.length]).toEqual(['a c', 1]);
  });
});
