// @vitest-environment node
import { createStack, defineScreen } from 'stackway';
import { describe, expect, test } from 'vitest';
import { Blank, names, open, peek, record, sharing } from './support';

const modal = defineScreen(Blank, { modal: true });

describe('a new stack', () => {
  test('needs no DOM', async () => {
    expect(globalThis).not.toHaveProperty('document');
    expect(await open().push('b').finished).toBe(true);
  });

  test('is empty and idle without `initial`', () => {
    expect(createStack().getState()).toMatchObject({ entries: [], phase: 'idle', direction: null });
  });

  test('opens on a name, a component, a name with params, or a list of those', () => {
    const Loose = () => null;
    const stack = open({ initial: ['a', Loose, { name: 'b', params: { n: 1 } }] });
    expect(stack.getState().phase).toBe('idle');
    expect(stack.getState().entries).toEqual([
      { id: expect.any(String), name: 'a', params: {} },
      { id: expect.any(String), name: 'Loose', params: {} },
      { id: expect.any(String), name: 'b', params: { n: 1 } },
    ]);
    expect(names(open({ initial: Loose }))).toBe('Loose');
  });

  test('has the same ids as any other that is made the same way', () => {
    const [first, second] = [open(), open()];
    expect(first.push('b').id).toBe(second.push('b').id);
  });
});

describe('push', () => {
  test('changes the state in the same tick, and leads to the new entry', async () => {
    const stack = open();
    const move = stack.push('b', { n: 1 });
    expect(stack.getState().entries[1]).toEqual({ id: move.id, name: 'b', params: { n: 1 } });
    expect(stack.getState()).toMatchObject({ phase: 'pushing', direction: 'forward' });
    expect(await move.finished).toBe(true);
    expect(stack.getState().phase).toBe('idle');
  });

  test('never uses an id twice', () => {
    const stack = open();
    const { id } = stack.push('b');
    stack.pop();
    expect(stack.push('b').id).not.toBe(id);
  });

  test("gives a component that is in the map the map's name", () => {
    const stack = open({ screens: { modal } });
    stack.push(Blank);
    expect(stack.getState()).toMatchObject({ entries: [{}, { name: 'modal' }], pageCount: 1 });
  });

  test('gives the first move again while the same screen is still entering', async () => {
    const stack = open();
    const move = stack.push('b', { n: 1 });
    expect(stack.push('b', { n: 1 })).toEqual(sharing(move));
    await move.finished;
    expect(stack.push('b', { n: 1 })).not.toEqual(sharing(move));
    stack.push('b', { n: 2 });
    expect(names(stack)).toBe('a b b b');
  });

  test('tells two components of one name apart', () => {
    const stack = open();
    const make = () => () => null;
    stack.push(make());
    stack.push(make());
    expect(stack.getState().entries).toHaveLength(3);
  });
});

describe('the ways back', () => {
  test('pop takes a count, and stops at the root page', async () => {
    const stack = open({ initial: [...'abcd'] });
    expect(stack.pop(2).id).toBe(stack.getState().entries[1].id);
    expect(stack.getState()).toMatchObject({ phase: 'popping', direction: 'back' });
    stack.pop(Infinity);
    expect(names(stack)).toBe('a');
    expect(await stack.pop().finished).toBe(false);
  });

  test('five pops from two entries leave the root', async () => {
    const stack = open({ initial: ['a', 'b'] });
    const moves = Array.from({ length: 5 }, () => stack.pop().finished);
    expect(await Promise.all(moves)).toEqual([true, false, false, false, false]);
    expect(names(stack)).toBe('a');
  });

  test('pop empties a stack of modal entries', () => {
    const stack = open({ modal: true });
    expect(stack.pop().id).toBe('');
    expect(names(stack)).toBe('');
  });

  test('popTo takes an id, or the nearest entry of a name', () => {
    const stack = open({ initial: [...'abcbcd'] });
    stack.popTo('b');
    expect(names(stack)).toBe('a b c b');
    stack.popTo(stack.getState().entries[1].id);
    expect(names(stack)).toBe('a b');
  });

  test('popToRoot is one transition', async () => {
    const stack = open({ initial: [...'abcd'] });
    const log = record(stack);
    await stack.popToRoot().finished;
    expect(log).toEqual(['start popToRoot d→a', 'remove popToRoot d→a', 'end popToRoot d→a']);
  });

  test('popTo and remove of an entry that is gone change nothing', async () => {
    const stack = open();
    const { id } = stack.push('b');
    stack.replace('c');
    const moves = [stack.popTo(id), stack.popTo('b'), stack.remove(id)];
    expect(await Promise.all(moves.map((move) => move.finished))).toEqual([false, false, false]);
    expect(names(stack)).toBe('a c');
  });

  test('remove takes out a covered entry with no transition', async () => {
    const stack = open({ initial: [...'abc'] });
    const move = stack.remove(stack.getState().entries[1].id);
    expect([names(stack), stack.getState().phase]).toEqual(['a c', 'idle']);
    expect(await move.finished).toBe(true);
  });

  test('navigate goes back to the nearest entry of that name and params, or else pushes', () => {
    const b = (n) => ({ name: 'b', params: { n } });
    const stack = open({ initial: ['a', b(1), b(1), b(2), 'c'] });
    stack.navigate('b', { n: 1 });
    expect(names(stack)).toBe('a b b');
    stack.navigate('b', { n: 2 });
    expect(stack.getState().entries.map(({ params }) => params.n)).toEqual([undefined, 1, 1, 2]);
  });
});

describe('replace and reset', () => {
  test('a replace that overtakes a push ends on the replacement', async () => {
    const stack = open();
    const moves = [stack.push('b'), stack.replace('c')];
    expect(stack.getState()).toMatchObject({ phase: 'replacing', direction: 'forward' });
    expect(await Promise.all(moves.map((move) => move.finished))).toEqual([true, true]);
    expect(names(stack)).toBe('a c');
  });

  test('reset keeps the live entries that it is given, and `[]` empties the stack', async () => {
    const stack = open({ initial: ['a', 'b'] });
    const [, b] = stack.getState().entries;
    stack.reset(['c', b]);
    expect(stack.getState().entries[1]).toBe(b);
    expect(await stack.reset(stack.getState().entries).finished).toBe(false);
    stack.reset([]);
    expect(names(stack)).toBe('');
  });

  test('an entry that is passed to reset twice gets a second id', () => {
    const stack = open();
    const [a] = stack.getState().entries;
    stack.reset([a, a]);
    expect(new Set(stack.getState().entries.map(({ id }) => id)).size).toBe(2);
  });

  test('the options of a reset are those of the entry that it leads to', () => {
    const stack = open();
    stack.reset(['b', 'c'], { modal: true });
    expect(stack.getState().pageCount).toBe(1);
  });
});

describe('a result', () => {
  test('is what dismiss gives, from any step', async () => {
    const stack = open({ screens: { modal } });
    const [first, second] = [stack.push('modal'), stack.push('b')];
    stack.dismiss({ result: 7 });
    expect([names(stack), await first.result, await second.result]).toEqual(['a', 7, undefined]);
  });

  test('passes to the entry that replaces its own', async () => {
    const stack = open({ screens: { modal } });
    const { result } = stack.push('modal');
    stack.replace('b');
    expect(await peek(result)).toBe('unsettled');
    stack.dismiss({ result: 7 });
    expect(await result).toBe(7);
  });

  test.each([
    ['pop', (stack) => stack.pop()],
    ['popTo', (stack) => stack.popTo('a')],
    ['popToRoot', (stack) => stack.popToRoot()],
    ['navigate', (stack) => stack.navigate('a')],
    ['reset', (stack) => stack.reset('c')],
    ['remove', (stack, id) => stack.remove(id)],
    ['dismiss', (stack) => stack.dismiss()],
  ])('is undefined after %s', async (_, leave) => {
    const stack = open({ screens: { modal } });
    const { id, result } = stack.push('modal');
    expect(await peek(result)).toBe('unsettled');
    leave(stack, id);
    expect(await peek(result)).toBeUndefined();
  });
});
