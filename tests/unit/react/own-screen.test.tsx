import { defineScreen, useLeaveGuard } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { deferred, names, peek, Probe, probes, run, show } from './support';

describe('setParams', () => {
  test('changes nothing when the values are the same', async () => {
    const { stack } = show({ initial: { name: 'a', params: { n: 1 } } });
    const before = stack.getState();
    await run(() => probes.a.setParams({ n: 1 }));
    expect(stack.getState()).toBe(before);
  });

  test('changes nothing once the screen has left', async () => {
    const { stack } = show({ initial: ['a', 'b'] });
    await run(() => stack.pop());
    const before = stack.getState();
    await run(() => probes.b.setParams({ n: 1 }));
    expect(stack.getState()).toBe(before);
  });

  test('builds on the last patch, and the entry can still be found and closed', async () => {
    const { stack } = show({ initial: [...'abc'] });
    await run(() => [probes.b.setParams({ n: 1 }), probes.b.setParams({ m: 2 })]);
    await run(() => stack.navigate('b', { n: 1, m: 2 }));
    expect(names(stack)).toBe('a b');
    await run(() => probes.b.close());
    expect(names(stack)).toBe('a');
  });

  test('gives the schema the params as they were passed, not its own output', async () => {
    const validate = z.object({ n: z.number().transform((n) => n * 2) });
    const initial = { name: 'a', params: { n: 1 } };
    const { stack } = show({ screens: { a: defineScreen(Probe, { validate }) }, initial });
    await run(() => probes.a.setParams({ m: 1 }));
    expect(stack.getState().entries[0].params).toEqual({ n: 2, m: 1 });
  });
});

test('close is a pop, and takes the entries above with no result', async () => {
  const onTransitionStart = vi.fn();
  const { stack } = show({ onTransitionStart });
  const moves = await run(() => [stack.push('b'), stack.push('c')]);
  await run(() => probes.b.close(7));
  expect(await Promise.all(moves.map(({ result }) => result))).toEqual([7, undefined]);
  expect(onTransitionStart.mock.lastCall).toMatchObject([{ action: 'pop' }]);
});

test('a push from a screen that is deeper down is no double tap', async () => {
  const { stack } = show({ initial: ['a', 'b'] });
  await run(() => stack.push('c'));
  await run(() => probes.a.stack.push('c'));
  expect(names(stack)).toBe('a b c c');
});

describe('a leave guard', () => {
  function Guarded({ ask }) {
    useLeaveGuard(ask);
    return <Probe />;
  }
  const screens = { b: Guarded, c: Guarded };

  test('that has pushed nothing is left asking by a second dismiss', async () => {
    const answer = deferred();
    const { stack } = show({ screens });
    await run(() => stack.push('b', { ask: () => answer.promise }, { modal: true }));
    const [first, second] = await run(() => [stack.dismiss(), stack.dismiss()]);
    expect([await peek(first.finished), await second.finished]).toEqual(['unsettled', false]);
    await run(() => answer.resolve(true));
    expect(names(stack)).toBe('a');
  });

  test("gets a second dismiss's result as the answer to its question", async () => {
    const { stack } = show({ screens });
    const ask = async () => (await stack.push('d').result) === 'discard';
    await run(() => stack.push('b', { ask }, { modal: true }));
    await run(() => stack.dismiss());
    await run(() => stack.dismiss({ result: 'discard' }));
    expect(names(stack)).toBe('a');
  });

  test('that sets params and refuses at once leaves the stack idle', async () => {
    const { stack } = show({ screens });
    const ask = () => (probes.b.setParams({ warned: true }), false);
    await run(() => stack.push('b', { ask }));
    await run(() => stack.pop());
    expect([names(stack), stack.getState().phase]).toEqual(['a b', 'idle']);
  });

  test('has its answer dropped if the stack has changed, though not in depth', async () => {
    const answer = deferred();
    const { stack } = show({ screens });
    await run(() => stack.push('b', { ask: () => answer.promise }));
    const [a] = stack.getState().entries;
    await run(() => [stack.pop(), stack.remove(a.id), stack.push('d')]);
    await run(() => answer.resolve(true));
    expect(names(stack)).toBe('b d');
  });

  test('is asked again after its question was cut short', async () => {
    const ask = vi.fn(() => deferred().promise);
    const { stack } = show({ screens });
    await run(() => [stack.push('b', { ask }), stack.push('d')]);
    await run(() => stack.popToRoot());
    await run(() => stack.pop());
    await run(() => stack.pop());
    expect(ask).toHaveBeenCalledTimes(2);
  });

  test('that has allowed no longer keeps its navigation from being overtaken', async () => {
    const d = defineScreen(Probe, { beforeEnter: () => deferred().promise });
    const { stack } = show({ screens: { ...screens, d } });
    await run(() => stack.push('b', { ask: () => true }));
    const [move] = await run(() => [stack.replace('d'), stack.push('a')]);
    expect(await peek(move.finished)).toBe(false);
  });
});

test('a beforeNavigate that is taken away while it is asking is asked no more', async () => {
  const answer = deferred();
  const beforeNavigate = ({ action }) => action === 'initial' || answer.promise;
  const { stack, update } = show({ beforeNavigate });
  await run(() => stack.reset(['b', 'c']));
  update({ beforeNavigate: undefined });
  await run(() => answer.resolve(true));
  expect(names(stack)).toBe('b c');
});
