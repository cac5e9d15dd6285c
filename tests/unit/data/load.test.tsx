import { fireEvent, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { createStack, defineScreen, lazyScreen, notFound } from 'stackway';
import { StackHeader } from 'stackway';
import { useScreenTitle } from 'stackway';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { allowRenderError, App, createLoader, Data, deferred, drawn, loaded } from './support';
import { names, Probe, probes, reported, run, show, shown, stackError, withClock } from './support';

const click = (name) => run(() => fireEvent.click(screen.getByRole('button', { name })));

describe('load', () => {
  test('starts with the push, once, and its answer fills the screen', async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => {
      stack.push('b', { n: 1 });
      expect(calls).toMatchObject([{ params: { n: 1 } }]);
    });
    expect([drawn(), shown()]).toEqual(['a:covered b:active', 'loading']);
    await calls[0].answer('one');
    await run(() => stack.push('c'));
    await run(() => stack.pop());
    expect([shown(), calls.length]).toEqual(['one', 1]);
  });

  test('of a first entry runs once, under StrictMode too', async () => {
    const [a, calls] = loaded();
    show({ screens: { a } });
    await calls[0].answer('first');
    expect([shown(), calls.length]).toEqual(['first', 1]);
  });

  test('that answers at once shows no fallback', async () => {
    show({ screens: { a: defineScreen(Data, { load: () => 'now' }) } });
    expect(shown()).toBe('now');
  });

  test('waits for every guard, and never runs for a push that is refused', async () => {
    const gate = deferred();
    const [b, calls] = loaded({ beforeEnter: () => gate.promise, pendingMs: 100 });
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b'));
    await run(() => gate.resolve(false));
    expect([names(stack), calls]).toEqual(['a', []]);
  });

  test("runs beside a lazy screen's fetch, and gets the validated params", async () => {
    const chunk = deferred();
    const { load, calls } = createLoader();
    const validate = { '~standard': { validate: ({ n }) => ({ value: { n: Number(n) } }) } };
    const fetchChunk = vi.fn(() => chunk.promise);
    const { stack } = show({ screens: { b: lazyScreen(fetchChunk, { load, validate }) } });
    await run(() => stack.push('b', { n: '4' }));
    expect([fetchChunk.mock.calls.length, calls[0].params]).toEqual([1, { n: 4 }]);
    await calls[0].answer('four');
    await run(() => chunk.resolve(Data));
    expect(shown()).toBe('four');
  });

  test.each([
    ['pop', (stack) => stack.pop()],
    ['replace', (stack) => stack.replace('c')],
    ['reset', (stack) => stack.reset('c')],
  ])('is aborted by %s, and may then reject unheard', async (_, leave) => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b'));
    await run(() => leave(stack));
    expect(calls[0].signal.aborted).toBe(true);
    await calls[0].fail(new Error('aborted'));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('is aborted as its provider unmounts', async () => {
    const [a, calls] = loaded();
    const { unmount } = show({ screens: { a } });
    await run(unmount);
    expect(calls[0].signal.aborted).toBe(true);
  });

  test("never gives one entry another's answer", async () => {
    const [b, calls] = loaded();
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b', { n: 1 }));
    await run(() => stack.push('b', { n: 2 }));
    await calls[0].answer('one');
    expect(shown()).toBe('loading');
    await run(() => stack.pop());
    await calls[1].answer('two');
    expect(shown()).toBe('one');
  });

  test.each([
    ['rejects', () => Promise.reject(new Error('offline'))],
    ['throws', () => JSON.parse('offline')],
  ])('that %s shows the error, and Retry loads again', async (_, broken) => {
    reported(/offline/);
    const load = vi.fn(async () => 'back').mockImplementationOnce(broken);
    const { stack } = show({ screens: { b: defineScreen(Data, { load }) } });
    await run(() => stack.push('b'));
    expect(screen.getByRole('alert')).toBeVisible();
    await click('Retry');
    expect([shown(), load.mock.calls.length]).toEqual(['back', 2]);
  });

  test('that fails shows so in a screen that never reads its data', async () => {
    reported(/offline/);
    const { load, calls } = createLoader();
    show({ screens: { a: defineScreen(Probe, { load, errorFallback: 'Sorry' }) } });
    await calls[0].fail(new Error('offline'));
    expect(shown()).toBe('Sorry');
  });

  test('shows the fallback for a wrapper that reads the data', async () => {
    const [a, calls] = loaded();
    show({ screens: { a }, wrapper: Data });
    expect(shown()).toBe('loading');
    await calls[0].answer('wrapped');
    expect(shown()).toBe('wrapped');
  });

  test('outlives the unmounting of a covered screen', async () => {
    const [a, calls] = loaded({ whenCovered: 'unmount' });
    const { stack } = show({ screens: { a } });
    await run(() => stack.push('b'));
    await calls[0].answer('kept');
    await run(() => stack.pop());
    expect([shown(), calls.length]).toEqual(['kept', 1]);
  });

  test('of a restored entry waits until that is about to show, and its data is not stored', async () => {
    let text = null;
    const storage = { getItem: () => text, setItem: (_, value) => (text = value), removeItem() {} };
    const [b, calls] = loaded();
    const app = () => <App screens={{ b }} plugins={[persist({ key: 'k', storage })]} />;
    const first = render(app());
    await run(() => probes.a.stack.push('b', { n: 1 }));
    await run(() => probes.a.stack.push('b', { n: 2 }));
    await calls[1].answer('secret');
    await run(first.unmount);
    expect(text).not.toContain('secret');

    calls.length = 0;
    render(app());
    await run();
    expect(calls.map(({ params }) => params.n)).toEqual([2]);
    await run(() => probes.a.stack.pop());
    await calls[1].answer('one');
    expect([shown(), calls[1].params]).toEqual(['one', { n: 1 }]);
  });

  test('of a restored page runs while a dialog over it leaves it in view', async () => {
    const [a, calls] = loaded();
    show({ screens: { a, b: defineScreen(Probe, { modal: true }) }, initial: ['a', 'b'] });
    await run();
    expect(calls).toHaveLength(1);
  });

  test('runs with no React at all', () => {
    const [b, calls] = loaded();
    createStack({ screens: { b } }).push('b', { n: 1 });
    expect(calls).toHaveLength(1);
  });

  test('runs again on revalidate, for the entries that stay', async () => {
    const [a, calls] = loaded();
    const { stack } = show({ screens: { a } });
    await calls[0].answer('for Ada');
    await run(() => stack.revalidate());
    await calls[1].answer('for Grace');
    expect(shown()).toBe('for Grace');
  });
});

describe('reload and new params', () => {
  async function open() {
    const [a, calls] = loaded();
    show({ screens: { a } });
    await calls[0].answer('old');
    return calls;
  }

  test('keep the old data, and the state, until the new has come', async () => {
    const calls = await open();
    const input = screen.getByLabelText('a');
    const done = vi.fn();
    await run(() => probes.a.reload().then(done));
    expect([shown(), probes.a.loading, done.mock.calls.length]).toEqual(['old', true, 0]);
    await calls[1].answer('new');
    expect([shown(), probes.a.loading, done.mock.calls.length]).toEqual(['new', false, 1]);
    expect(screen.getByLabelText('a')).toBe(input);
  });

  test('never let a late answer beat a newer one', async () => {
    const calls = await open();
    await run(() => probes.a.setParams({ n: 1 }));
    await run(() => probes.a.setParams({ n: 2 }));
    expect(calls.map(({ params, signal }) => [params.n, signal.aborted]).slice(1)).toEqual([
      [1, true],
      [2, false],
    ]);
    await calls[2].answer('two');
    await calls[1].answer('one');
    expect(shown()).toBe('two');
  });

  test('that fail leave focus in the screen', async () => {
    reported(/offline/);
    const calls = await open();
    screen.getByLabelText('a').focus();
    await run(() => probes.a.setParams({ n: 5 }));
    await calls[1].fail(new Error('offline'));
    expect(document.activeElement).toHaveAttribute('data-stack-screen', 'a');
  });

  test('wake a screen that is still waiting for its first answer', async () => {
    const { load, calls } = createLoader();
    const a = defineScreen(
      () => (
        <Probe>
          <Suspense fallback="…">
            <Data />
          </Suspense>
        </Probe>
      ),
      { load },
    );
    show({ screens: { a } });
    expect([shown(), probes.a.loading]).toEqual(['…', true]);
    await run(() => probes.a.setParams({ n: 1 }));
    await calls[1].answer('one');
    expect(shown()).toBe('one');
  });

  test('give a screen that was not found another try', async () => {
    const load = async ({ n }) => (n === 1 ? notFound() : `item ${n}`);
    const history = memoryHistory({
      routes: { a: { path: '/:n', params: { n: Number } } },
      url: '/0',
    });
    const a = defineScreen(() => <Probe children={<Data />} />, { load });
    render(<App screens={{ a }} plugins={[history]} />);
    await run();
    await run(() => probes.a.setParams({ n: 1 }, { push: true }));
    expect(shown()).toContain('Not found.');
    await run(() => history.back());
    expect(shown()).toBe('item 0');
  });
});

describe('pendingMs', () => {
  test('holds the push while the data comes, so that no fallback shows', async () => {
    const Fallback = vi.fn(() => null);
    const [b, calls] = loaded({ pendingMs: 60_000, fallback: <Fallback /> });
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b'));
    expect([drawn(), stack.getState().phase]).toEqual(['a:active', 'pending']);
    await calls[0].answer('quick');
    expect([shown(), calls.length, Fallback.mock.calls.length]).toEqual(['quick', 1, 0]);
  });

  test('moves on without a load that hangs', () =>
    withClock(async (pass) => {
      const [b, calls] = loaded();
      const { stack } = show({ screens: { b }, pendingMs: 150 });
      await run(() => stack.push('b'));
      await pass(149);
      expect(names(stack)).toBe('a');
      await pass(1);
      expect([shown(), calls.length]).toEqual(['loading', 1]);
    }));

  test("waits for a lazy screen's chunk too", async () => {
    const chunk = deferred();
    const { stack } = show({ screens: { b: lazyScreen(() => chunk.promise) } });
    await run(() => stack.push('b', {}, { pendingMs: 60_000 }));
    expect(names(stack)).toBe('a');
    await run(() => chunk.resolve(Probe));
    expect(screen.getByLabelText('b')).toBeVisible();
  });

  test('gives way to a later call, which aborts the load', async () => {
    const [b, calls] = loaded({ pendingMs: 60_000 });
    const { stack } = show({ screens: { b } });
    const move = await run(() => stack.push('b'));
    await run(() => stack.push('c'));
    await calls[0].answer('late');
    expect([names(stack), calls[0].signal.aborted, await move.finished]).toEqual([
      'a c',
      true,
      false,
    ]);
  });

  test('ends with a failure, which the screen shows', async () => {
    reported(/offline/);
    const [b, calls] = loaded({ pendingMs: 60_000, errorFallback: 'Sorry' });
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b'));
    await calls[0].fail(new Error('offline'));
    expect([names(stack), shown()]).toEqual(['a b', 'Sorry']);
  });
});

describe('notFound', () => {
  test('from a load keeps the address, reports nothing, and Back works', async () => {
    const b = defineScreen(Data, { load: async () => notFound() });
    const history = memoryHistory({ routes: { a: '/', b: '/b' } });
    render(<App screens={{ b }} plugins={[history]} labels={{ notFound: 'Gone.' }} />);
    await run(() => probes.a.stack.push('b'));
    expect([shown(), history.url]).toEqual(['Gone.Back', '/b']);
    await click('Back');
    expect(drawn()).toBe('a:active');
  });

  test('from a render shows the fallback of the screen, and not that for errors', async () => {
    allowRenderError(/NotFound|notFound\(\)/);
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    const a = defineScreen(() => notFound(), { notFoundFallback: () => 'No such thing' });
    show({ screens: { a }, errorFallback: 'Sorry', notFoundFallback: 'Nothing' });
    expect([shown(), reportError.mock.calls]).toEqual(['No such thing', []]);
    vi.unstubAllGlobals();
  });
});

describe('titles', () => {
  const Titled = ({ text }) => (useScreenTitle(text), (<StackHeader />));
  beforeEach(() => history.replaceState(null, '', '/'));
  const heading = () => screen.getByRole('heading').textContent;

  test('follow the data, in the header and the document', async () => {
    const { load, calls } = createLoader();
    const a = defineScreen(Titled, { load, title: (_, data) => data ?? 'Product' });
    render(<App screens={{ a }} plugins={[browserHistory({ routes: { a: '/' } })]} />);
    await run();
    expect([heading(), document.title]).toEqual(['Product', 'Product']);
    await calls[0].answer('Lamp');
    expect([heading(), document.title]).toEqual(['Lamp', 'Lamp']);
  });

  test("from useScreenTitle name the dialog, and give way to the option's when they go", async () => {
    const b = defineScreen((props) => <Probe children={<Titled {...props} />} />, {
      modal: true,
      title: 'Plain',
    });
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b', { text: '<b>Draft</b>' }));
    expect([heading(), screen.getByRole('dialog').ariaLabel]).toEqual(
      Array(2).fill('<b>Draft</b>'),
    );
    await run(() => probes.b.setParams({ text: '' }));
    expect(screen.getByRole('dialog', { name: 'Plain' })).toBeVisible();
  });

  test("from a covered screen leave the top one's alone, and hold while it is frozen", async () => {
    const screens = { a: Titled, b: Titled };
    const props = { screens, whenCovered: 'freeze', plugins: [browserHistory()] };
    const stack = createStack({ ...props, initial: { name: 'a', params: { text: 'One' } } });
    render(<App stack={stack} screens={screens} />);
    await run(() => stack.push('b', { text: 'Two' }));
    expect(document.title).toBe('Two');
    await run(() => stack.pop());
    await vi.waitFor(() => expect([heading(), document.title]).toEqual(['One', 'One']));
  });
});

describe('a mistake', () => {
  test('useScreenData in a screen with no load says how to give it one', () => {
    reported(/"a", which has no `load`/);
    show({ screens: { a: Data } });
    expect(screen.getByRole('alert')).toBeVisible();
  });

  test.each([
    [{ pendingMs: -1 }, /Bad pendingMs -1/],
    [{ pendingMs: '100' }, /Bad pendingMs 100/],
    [{ whenPopped: true }, /Unknown whenPopped "true"/],
  ])('%o throws, and leaves the stack as it was', (options, message) => {
    const { stack } = show();
    expect(() => stack.push('b', {}, options)).toThrow(stackError('invalid-option', message));
    expect(names(stack)).toBe('a');
  });

  test('a load that is no function throws, and one on a call is warned of', async () => {
    expect(() => defineScreen(Probe, { load: Promise.resolve() })).toThrow(/is no function/);
    expectConsole(/`load` is ignored on a call/);
    const { stack } = show();
    await run(() => stack.push('b', {}, { load() {} }));
  });

  test('reload in a screen with no load does nothing', async () => {
    show();
    expect([await probes.a.reload(), probes.a.loading]).toEqual([undefined, false]);
  });
});
