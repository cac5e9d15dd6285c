import { fireEvent, render, screen } from '@testing-library/react';
import { defineScreen, StackModal, StackOutlet, StackProvider, useLeaveGuard } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import {
  App,
  drawn,
  loaded,
  names,
  peek,
  Probe,
  probes,
  reported,
  run,
  show,
  shown,
  inClick,
} from './support';

const field = (name) => screen.getByLabelText(name);
const type = (name, value) => fireEvent.change(field(name), { target: { value } });

/** Pushes each name, and types it into its screen. */
async function fill(stack, ...steps) {
  for (const name of steps) {
    await run(() => stack.push(name));
    type(name, name);
  }
}

async function wizard(props, ...steps) {
  const view = show({ whenPopped: 'keep', ...props });
  await fill(view.stack, ...steps);
  return view;
}

test('Back and then Next loses nothing, two steps deep', async () => {
  const { stack } = await wizard({}, 'b', 'c');
  await run(() => inClick(() => stack.popTo('a')));
  expect([names(stack), drawn()]).toEqual(['a', 'a:active b:covered c:covered']);
  expect(field('b')).not.toBeVisible();
  await run(() => stack.push('b'));
  await run(() => stack.push('c'));
  expect([field('b').value, field('c').value]).toEqual(['b', 'c']);
  expect(drawn()).toBe('a:covered b:covered c:active');
});

test.each([
  ['back', (stack) => stack.back()],
  ['popTo', (stack) => stack.popTo('a')],
  ['navigate', (stack) => stack.navigate('a')],
])('%s keeps it too', async (_, leave) => {
  const { stack } = await wizard({}, 'b');
  await run(() => inClick(() => leave(stack)));
  expect([names(stack), field('b').value]).toEqual(['a', 'b']);
});

test("a call's whenPopped outlives a reload", async () => {
  const history = memoryHistory({ routes: { a: '/', b: '/b' } });
  const first = render(<App plugins={[history]} />);
  await run(() => probes.a.stack.push('b', {}, { whenPopped: 'keep' }));
  await run(first.unmount);
  render(<App plugins={[history]} />);
  await run(() => inClick(probes.b.stack.pop));
  expect(drawn()).toBe('a:active b:covered');
});

test('a pop settles its result, and the next push has one of its own', async () => {
  const { stack } = await wizard({});
  const first = await run(() => stack.push('b'));
  await run(() => inClick(stack.pop));
  const second = await run(() => stack.push('b'));
  expect([await first.result, await peek(second.result)]).toEqual([undefined, 'unsettled']);
  await run(() => probes.b.close(7));
  expect(await second.result).toBe(7);
});

test('a pop and a push in one tick bring it back too', async () => {
  const { stack } = await wizard({}, 'b');
  await run(() => inClick(stack.pop) && stack.push('b'));
  expect([drawn(), field('b').value]).toEqual(['a:covered b:active', 'b']);
  expect(stack.getState().phase).toBe('idle');
});

test('other params get a new screen, and leave the kept one be', async () => {
  const { stack } = await wizard({}, 'b');
  await run(() => inClick(stack.pop));
  await run(() => stack.push('b', { n: 1 }));
  expect(screen.getByRole('textbox').value).toBe('');
  await run(() => inClick(stack.pop));
  await run(() => stack.push('b'));
  expect(screen.getByRole('textbox').value).toBe('b');
});

test.each([
  ['close', () => probes.b.close()],
  ['a pop that no click has asked for', (stack) => stack.pop()],
  ['popToRoot', (stack) => inClick(stack.popToRoot)],
  ['replace', (stack) => stack.replace('d')],
  ['reset', (stack) => stack.reset('a')],
  ['remove', (stack) => stack.remove(probes.b.id)],
  ['revalidate after a pop', (stack) => inClick(stack.pop) && stack.revalidate()],
  [
    'reset after a pop',
    (stack) => inClick(stack.pop) && stack.reset([...stack.getState().entries, 'd']),
  ],
  ['the loss of the entry beneath', (stack) => inClick(stack.pop) && stack.replace('d')],
])('%s discards it, and those kept over it', async (_, leave) => {
  const { stack } = await wizard({}, 'b', 'c');
  await run(() => inClick(stack.pop));
  await run(() => leave(stack));
  expect(drawn()).not.toMatch(/\b[bc]:/);
});

test("a leave guard's yes discards it", async () => {
  function Guarded() {
    useLeaveGuard(() => true);
    return <Probe />;
  }
  const { stack } = await wizard({ screens: { b: Guarded } }, 'b');
  await run(() => inClick(stack.pop));
  expect(drawn()).toBe('a:active');
});

test("a dialog's steps are kept until it closes", async () => {
  const { stack } = await wizard(
    { screens: { b: defineScreen(Probe, { modal: true }) } },
    'b',
    'c',
  );
  await run(() => inClick(stack.pop));
  await run(() => stack.push('c'));
  expect(screen.getByRole('dialog')).toContainElement(field('c'));
  expect(field('c').value).toBe('c');
  await run(() => inClick(stack.pop));
  await run(() => stack.dismiss());
  expect(drawn()).toBe('a:active');
});

test("the browser's Back keeps it, and Forward brings it back", async () => {
  const history = memoryHistory({ routes: { a: '/', b: '/b' } });
  render(<App whenPopped="keep" plugins={[history]} />);
  await fill(probes.a.stack, 'b');
  for (const _ of [1, 2]) {
    await run(() => history.back());
    expect([history.url, drawn()]).toEqual(['/', 'a:active b:covered']);
    await run(() => history.forward());
    expect([history.url, field('b').value]).toEqual(['/b', 'b']);
  }
});

test('it keeps its data, and its load goes on until it is discarded', async () => {
  const [b, calls] = loaded({ whenPopped: 'keep' });
  const { stack } = show({ screens: { b } });
  await run(() => stack.push('b'));
  await run(() => inClick(stack.pop));
  await calls[0].answer('late');
  await run(() => stack.push('b'));
  expect([shown(), calls.length, calls[0].signal.aborted]).toEqual(['late', 1, false]);
  await run(() => probes.b.close());
  expect(calls[0].signal.aborted).toBe(true);
});

test.each([
  ['failed', (call) => (reported(/offline/), call.fail(new Error('offline')))],
  ['hung', () => {}],
])('one whose load has %s loads again as it comes back', async (_, spoil) => {
  const [b, calls] = loaded({ whenPopped: 'keep' });
  const { stack } = show({ screens: { b } });
  await run(() => stack.push('b'));
  await spoil(calls[0]);
  await run(() => inClick(stack.pop));
  await run(() => stack.push('b'));
  await calls[1].answer('second');
  expect(shown()).toBe('second');
});

test('while kept, it can take nothing off the stack', async () => {
  const { stack } = await wizard({}, 'b', 'c');
  await run(() => inClick(stack.pop));
  await run(() => [probes.c.close(), probes.c.stack.pop(), probes.c.stack.replace('d')]);
  expect(names(stack)).toBe('a b');
});

test('its nested stack comes back as it was, and has no part in Back meanwhile', async () => {
  const b = (
    <StackProvider id="in" screens={{ x: Probe, y: Probe }} initial="x">
      <StackOutlet />
      <StackModal />
    </StackProvider>
  );
  const { stack } = await wizard({ screens: { b } });
  await run(() => stack.push('b'));
  await fill(probes.x.stack, 'y');
  await run(() => inClick(stack.pop));
  await run(() => stack.back());
  await run(() => stack.push('b'));
  expect([screen.getByRole('textbox').value, probes.y.status]).toEqual(['y', 'active']);
});

test('it thaws as it was where covered screens freeze', async () => {
  const { stack } = await wizard({ whenCovered: 'freeze' }, 'b');
  await run(() => inClick(stack.pop));
  await run(() => stack.push('b'));
  expect(screen.getByRole('textbox').value).toBe('b');
  await run(() => inClick(stack.pop));
  await run(() => stack.revalidate());
  expect(drawn()).toBe('a:active');
});
