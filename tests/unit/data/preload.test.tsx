import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { defineScreen, lazyScreen, StackLink, StackModal, StackOutlet } from 'stackway';
import { StackProvider, useScreenEffect, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { allowRenderError, App, deferred, drawn, loaded, names, OnMount } from './support';
import { Probe, probes, reported, run, show, shown, stackError, withClock } from './support';

describe('preload', () => {
  test('starts the load, which a push of the same takes and one of other params does not', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => [stack.preload('b', { n: 1 }), stack.preload('b', { n: 1 })]);
    await calls[0].answer('one');
    expect([drawn(), calls.length]).toEqual(['a:active', 1]);
    await run(() => stack.push('b', { n: 2 }));
    expect(shown()).toBe('loading');
    await run(() => stack.push('b', { n: 1 }));
    expect([shown(), calls.length]).toEqual(['one', 2]);
  });

  test('serves one push, whose entry then owns the signal', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => stack.preload('b'));
    await run(() => stack.push('b'));
    await run(() => stack.pop());
    await run(() => stack.push('b'));
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });

  test('lasts 30 s, and for good once it is pushed', () =>
    withClock(async (pass) => {
      const [b, calls] = loaded();
      const { stack } = show({ screens: { b } });
      await run(() => [1, 2].map((n) => stack.preload('b', { n }, { render: true })));
      await pass(29_999);
      await run(() => stack.push('b', { n: 1 }));
      await pass(1);
      expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
      expect(drawn()).toBe('a:covered b:active');
    }));

  test('that fails says nothing, and the push loads again', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    const done = await run(() => [stack.preload('b', {}, { render: true })]);
    await calls[0].fail(new Error('offline'));
    await expect(done[0]).resolves.toBeUndefined();
    await run(() => stack.push('b'));
    await calls[1].answer('second');
    expect(shown()).toBe('second');
  });

  test.each([
    ['refuses', () => false],
    ['redirects', () => ({ name: 'c' })],
    ['refuses later', async () => false],
    ['throws', () => JSON.parse('no')],
    ['rejects', () => Promise.reject(new Error('no'))],
  ])('fetches only the chunk where the guard %s', async (_, answer) => {
    const [load, fetchChunk, guard] = [vi.fn(), vi.fn(async () => Probe), vi.fn(answer)];
    const beforeNavigate = (navigation) => navigation.to.name !== 'b' || guard(navigation);
    const { stack } = show({ screens: { b: lazyScreen(fetchChunk, { load }) }, beforeNavigate });
    const listener = vi.fn();
    stack.subscribe(listener);
    await run(() => stack.preload('b', { n: 1 }, { render: true }));
    expect(guard.mock.calls).toMatchObject([[{ cause: 'preload', to: { params: { n: 1 } } }]]);
    expect([load, fetchChunk, listener].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 0]);
    expect(drawn()).toBe('a:active');
  });

  test('does not spare the push its guards', async () => {
    const [b] = loaded();
    const beforeNavigate = ({ to, cause }) => to.name === 'a' || cause === 'preload';
    const { stack } = show({ screens: { b }, beforeNavigate });
    await run(() => stack.preload('b', {}, { render: true }));
    await run(() => stack.push('b'));
    expect(names(stack)).toBe('a');
  });

  test('does not overtake a push that is waiting', async () => {
    const gate = deferred();
    const [b] = loaded();
    const c = defineScreen(Probe, { beforeEnter: () => gate.promise });
    const { stack } = show({ screens: { b, c } });
    await run(() => [stack.push('c'), stack.preload('b')]);
    await run(gate.resolve);
    expect(names(stack)).toBe('a c');
  });

  test('is dropped by revalidate, also for a push in the same tick', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => stack.preload('b', {}, { render: true }));
    await calls[0].answer('for Ada');
    await run(() => [stack.revalidate(), stack.push('b')]);
    expect(document.body).not.toHaveTextContent('for Ada');
    await calls.at(-1).answer('for Grace');
    expect([drawn(), shown()]).toEqual(['a:covered b:active', 'for Grace']);
  });

  test('throws for bad params, as a push would', () => {
    const { stack } = show({ screens: { b: loaded()[0] } });
    expect(() => stack.preload('b', { key: 1 })).toThrow(stackError('invalid-params', /"key"/));
  });

  test.each(['pointerEnter', 'focus', 'pointerDown'])('follows a link’s %s', async (event) => {
    const [b, calls] = loaded();
    const a = <StackLink to="b" params={{ n: 1 }} children="Open" />;
    show({ screens: { a, b } });
    await run(() => fireEvent[event](screen.getByText('Open')));
    await waitFor(() => expect(calls).toHaveLength(1));
    expect([drawn(), calls.length]).toEqual(['a:active', 1]);
    await run(() => fireEvent.click(screen.getByText('Open')));
    expect(calls).toMatchObject([{ params: { n: 1 } }]);
  });

  test('does not follow the focus that Back gives to a link', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { a: <StackLink to="b">Open</StackLink>, b } });
    await run(() => screen.getByText('Open').focus());
    await run(() => screen.getByText('Open').click());
    await run(() => stack.pop());
    expect(screen.getByText('Open')).toHaveFocus();
    expect(calls).toHaveLength(1);
  });
});

describe('a prerender', () => {
  const prerender = (stack, name, params) =>
    run(() => stack.preload(name, params, { render: true }));

  test('is mounted out of reach and off the stack, and its push only moves it', async () => {
    const effect = vi.fn();
    function B() {
      useScreenEffect(effect, []);
      return <Probe children={<input aria-label="first" autoFocus />} />;
    }
    const history = memoryHistory({ routes: { a: '/', b: '/b' } });
    render(<App screens={{ b: B }} plugins={[history]} />);
    const { stack } = probes.a;
    screen.getByLabelText('a').focus();
    await prerender(stack, 'b');
    const input = screen.getByLabelText('b');
    expect([drawn(), probes.b.status, history.url]).toEqual(['a:active b:covered', 'covered', '/']);
    expect([stack.entries.length, effect.mock.calls.length]).toEqual([1, 0]);
    expect(input).not.toBeVisible();
    expect(screen.getByLabelText('a')).toHaveFocus();

    const move = await run(() => stack.push('b'));
    expect([drawn(), history.url, move.id]).toEqual(['a:covered b:active', '/b', probes.b.id]);
    expect(screen.getByLabelText('b')).toBe(input);
    expect(effect).toHaveBeenCalled();
    await run(() => probes.b.close('done'));
    expect([await move.result, drawn()]).toEqual(['done', 'a:active']);
  });

  test('comes from a link that asks for one', async () => {
    show({ screens: { a: <StackLink to="b" prerender children="Open" /> } });
    await run(() => fireEvent.pointerEnter(screen.getByText('Open')));
    await waitFor(() => expect(drawn()).toBe('a:active b:covered'));
    expect(screen.getByText('Open')).not.toHaveAttribute('prerender');
  });

  test('is one of at most three, and the oldest keeps only its data', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    for (const n of [0, 1, 2, 3]) {
      await prerender(stack, 'b', { n });
      await calls[n].answer(n);
    }
    expect(document.body.textContent).toBe('123');
    await run(() => stack.push('b', { n: 0 }));
    expect([shown(), calls.length]).toEqual(['0', 4]);
  });

  test('that navigates moves nothing, and does so once it is pushed', async () => {
    function Redirect() {
      const { replace } = useStack();
      return <OnMount effect={() => replace('c')} />;
    }
    const { stack } = show({ screens: { b: Redirect } });
    await prerender(stack, 'b');
    expect(drawn()).toBe('a:active');
    await run(() => stack.push('b'));
    expect(names(stack)).toBe('a c');
  });

  test('that throws is reported only when it is pushed', async () => {
    allowRenderError(/Unexpected/);
    const { stack } = show({ screens: { b: () => JSON.parse('<') } });
    await prerender(stack, 'b');
    expect(drawn()).toBe('a:active');
    reported(/Unexpected/);
    await run(() => stack.push('b'));
    expect(screen.getByRole('alert')).toBeVisible();
  });

  test("of a dialog's next step waits in that dialog, and goes when it closes", async () => {
    const { stack } = show({ screens: { b: defineScreen(Probe, { modal: true }) } });
    await prerender(stack, 'b');
    expect([drawn(), screen.queryByRole('dialog')]).toEqual(['a:active', null]);
    await run(() => stack.push('b'));
    await prerender(stack, 'c');
    await prerender(stack, 'd');
    const input = screen.getByLabelText('c');
    await run(() => stack.push('c'));
    expect(screen.getByRole('dialog')).toContainElement(input);
    await run(() => stack.dismiss());
    expect(drawn()).toBe('a:active');
  });

  test('that is pushed as a dialog after all shows there, once', async () => {
    const { stack } = show();
    await prerender(stack, 'b');
    await run(() => stack.push('b', {}, { modal: true }));
    expect(drawn()).toBe('a:covered b:active');
    expect(screen.getByRole('dialog')).toContainElement(screen.getByLabelText('b'));
  });

  test('loads its nested stack, which opens no dialog and joins no address until the push', async () => {
    const [item, calls] = loaded();
    const screens = { item, ask: defineScreen(Probe, { modal: true }) };
    const b = (
      <StackProvider id="in" screens={screens} initial={['item', 'ask']}>
        <StackOutlet />
        <StackModal />
      </StackProvider>
    );
    const routes = { a: '/', b: { path: '/b', stacks: { in: { item: '/item' } } } };
    const history = memoryHistory({ routes });
    render(<App screens={{ b }} plugins={[history]} />);
    await prerender(probes.a.stack, 'b');
    expect([calls.length, history.url, screen.queryByRole('dialog')]).toEqual([1, '/', null]);
    await run(() => probes.a.stack.push('b'));
    expect([calls.length, history.url]).toEqual([1, '/b/item']);
    expect(screen.getByRole('dialog')).toBeVisible();
  });
});

describe('deferRender', () => {
  test('draws the wrapper and the fallback first, and then the content, which takes focus', async () => {
    const order = [];
    const log = (name) => <OnMount effect={() => order.push(name)} />;
    const b = defineScreen(() => [<h1 key="h">Heavy</h1>, <p key="p">{log('content')}</p>], {
      deferRender: true,
      fallback: log('fallback'),
    });
    const wrapper = ({ entry, children }) => (
      <>
        {entry.name === 'b' && log('wrapper')}
        {children}
      </>
    );
    const { stack } = show({ screens: { b }, wrapper });
    await run(() => stack.push('b'));
    expect([...new Set(order)]).toEqual(['wrapper', 'fallback', 'content']);
    expect(screen.getByRole('heading')).toHaveFocus();
  });

  test('leaves a first entry whole', () => {
    const Fallback = vi.fn(() => null);
    show({ deferRender: true, fallback: <Fallback /> });
    expect(screen.getByLabelText('a')).toBeVisible();
    expect(Fallback).not.toHaveBeenCalled();
  });
});
