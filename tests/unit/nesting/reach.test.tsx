import { render, renderHook } from '@testing-library/react';
import { createStack, defineScreen, lazyScreen, StackOutlet, StackProvider } from 'stackway';
import { useOpen } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { deferred, stackError } from '../core/support';
import { names, Page, pages, peek, pressTab, probes, renderHost, run } from './support';
import { selected, shown, tabs, Tabs, Wizard } from './support';

/** A stack "middle" that opens on a screen with the wizard in it. */
const Middle = (props) => (
  <StackProvider
    id="middle"
    screens={{ steps: <Wizard />, ...pages('aside') }}
    initial="steps"
    {...props}
  >
    <StackOutlet />
  </StackProvider>
);

describe('open', () => {
  test('finds a stack two levels down, and uncovers both', async () => {
    const { outer } = renderHost(<Middle />);
    await run(() => probes.start.open('middle', 'aside'));
    await run(() => outer.push('cover'));
    await run(() => probes.cover.open('wizard', 'two'));
    expect(shown()).toEqual(['two']);
  });

  test('uncovers the outer level first, so that its refusal moves nothing inside', async () => {
    const { outer } = renderHost(<Middle />);
    await run(() => probes.start.open('middle', 'aside'));
    await run(() => outer.push('cover', { guard: () => false }));
    await run(() => probes.cover.open('wizard', 'two'));
    expect([shown(), names(probes.aside.stack)]).toEqual([['cover'], ['steps', 'aside']]);
  });

  test("says where to find an outer stack's screen", () => {
    renderHost(<Wizard />);
    expect(() => probes.one.open('wizard', 'cover')).toThrow(/useStack\('outer'\)/);
  });

  test('does nothing on an empty stack whose `via` is refused', async () => {
    const stack = createStack({ screens: { host: <Wizard /> }, beforeNavigate: () => false });
    const wrapper = ({ children }) => <StackProvider stack={stack}>{children}</StackProvider>;
    const open = renderHook(useOpen, { wrapper }).result.current;
    const move = await run(() => open('wizard', 'two', {}, { via: 'host' }));
    expect([await move.finished, names(stack)]).toEqual([false, []]);
  });

  test('looks past a nested stack that does not hold it', async () => {
    const { outer } = renderHost(<Tabs />);
    await run(() => outer.push(Wizard));
    await run(() => probes.start.open('people', 'person'));
    expect(shown()).toEqual(['person']);
  });

  test('moves in the same tick where nothing makes it wait', async () => {
    const { outer } = renderHost(<Wizard />);
    await run(() => outer.push('cover'));
    const { stack } = probes.one;
    const after = await run(() => (probes.cover.open('wizard', 'two'), names(stack)));
    expect(after).toEqual(['one', 'two']);
  });

  test('has the code unknown-stack for a stack that is out of reach', () => {
    renderHost(<Wizard />);
    expect(() => probes.one.open('nope', 'two')).toThrow(stackError('unknown-stack', /"nope"/));
  });

  test('gives up on a tab whose screen is covered before it mounts', async () => {
    const { outer } = renderHost(<Tabs />);
    const [move] = await run(() => [probes.inbox.open('people', 'person'), outer.push('cover')]);
    expect(await peek(move.finished)).toBe(false);
    await run(() => outer.pop());
    expect(shown()).toEqual(['contacts']);
  });
});

describe('via', () => {
  const openTwo = (options = {}) =>
    run(() => probes.start.open('wizard', 'two', {}, { via: 'host', ...options }));

  test('waits for a guard of the screen that it names', async () => {
    const loading = deferred();
    renderHost(defineScreen(Wizard, { beforeEnter: () => loading.promise }), { initial: 'start' });
    await openTwo();
    expect(shown()).toEqual(['start']);
    await run(loading.resolve);
    expect(shown()).toEqual(['two']);
  });

  test('does not take the entry on top for the one that it is waiting for', async () => {
    const beforeNavigate = ({ action }) => action === 'initial';
    renderHost(<Wizard />, { beforeNavigate });
    const move = await openTwo({ via: { name: 'host', params: { n: 2 } } });
    expect([await peek(move.finished), shown()]).toEqual([false, ['one']]);
  });

  test('passes a leave guard by force', async () => {
    const { outer } = renderHost(<Wizard />);
    await run(() => outer.push('cover', { guard: () => false }));
    await openTwo({ force: true });
    expect(shown()).toEqual(['two']);
  });

  test('may name a screen of an outer stack', async () => {
    const { outer } = renderHost(<Tabs />, { initial: 'start' });
    await run(() => outer.push(Wizard));
    await run(() => probes.one.open('people', 'person', {}, { via: 'host' }));
    expect(shown()).toEqual(['person']);
  });

  test('keeps waiting while other things change', async () => {
    const loading = deferred();
    const { outer } = renderHost(
      lazyScreen(() => loading.promise),
      { initial: 'start' },
    );
    await openTwo();
    await run(() => outer.remove(outer.getState().entries[0].id));
    await run(() => loading.resolve(Wizard));
    expect(shown()).toEqual(['two']);
  });

  test('gives up when the app unmounts', async () => {
    const { unmount } = render(
      <StackProvider screens={{ start: Page, host: <p /> }} initial="start">
        <StackOutlet />
      </StackProvider>,
    );
    const move = await openTwo();
    await run(unmount);
    expect(await peek(move.finished)).toBe(false);
  });
});

test('a stack beside the tabs is no tab, and opening it changes none', async () => {
  renderHost(
    <>
      <Tabs />
      <Wizard />
    </>,
  );
  await pressTab('People');
  await run(() => probes.start.open('wizard', 'two'));
  expect([selected(), shown()]).toEqual(['People', ['contacts', 'two']]);
});

test('waiting for a stack beside the tabs changes no tab', async () => {
  const beside = (content) => (
    <>
      <Tabs />
      {content}
    </>
  );
  const { setHost } = renderHost(beside(null));
  await pressTab('People');
  await run(() => probes.start.open('wizard', 'two', {}, { via: 'host' }));
  await setHost(beside(<Wizard />));
  expect([selected(), shown()]).toEqual(['People', ['contacts', 'two']]);
});

test('a guard that refuses two levels down brings its tab forward', async () => {
  const guard = vi.fn(() => false);
  const mail = { label: 'Mail', screens: { steps: <Wizard /> }, initial: 'steps' };
  const { outer } = renderHost(<Tabs tabs={{ ...tabs, mail }} />);
  await run(() => probes.one.stack.push('two', { guard }));
  await pressTab('People');
  await run(() => outer.pop());
  expect(shown()).toEqual(['two']);
});

describe("an outer stack's screen", () => {
  test('is pushed on that stack, however far out it is', async () => {
    const { outer } = renderHost(<Middle />);
    await run(() => probes.one.stack.push('cover'));
    expect(names(outer)).toEqual(['start', 'host', 'cover']);
  });

  test('is pushed on that stack though it has no id', async () => {
    render(<Middle id={undefined} />);
    await run(() => probes.one.stack.push('aside'));
    expect(shown()).toEqual(['aside']);
  });

  test("gives way to the nested stack's own of that name", async () => {
    const stack = createStack({ screens: pages('one', 'cover'), initial: 'one' });
    renderHost(<Wizard stack={stack} screens={undefined} />);
    await run(() => stack.push('cover'));
    expect(names(stack)).toEqual(['one', 'cover']);
  });
});

test('a screen that leaves settles the results of stacks two levels down, though asleep', async () => {
  const { outer } = renderHost(<Middle />, { whenCovered: 'unmount' });
  const move = await run(() => probes.one.stack.push('two'));
  await run(() => outer.push('cover'));
  await run(() => outer.popToRoot());
  expect(await peek(move.result)).toBeUndefined();
});

test('production says nothing of two stacks with one id', () => {
  vi.stubEnv('NODE_ENV', 'production');
  const warn = vi.spyOn(console, 'warn');
  renderHost(
    <>
      <Wizard id="twin" />
      <Wizard id="twin" />
    </>,
  );
  expect(warn).not.toHaveBeenCalled();
});

test("in production, `open` calls an outer stack's screen a plain unknown one", () => {
  renderHost(<Wizard />);
  vi.stubEnv('NODE_ENV', 'production');
  expect(() => probes.one.open('wizard', 'cover')).toThrow('use one of: one, two, confirm');
});

test("a call that is refused leaves another call's question standing", async () => {
  const lower = deferred();
  const upper = vi.fn(() => deferred().promise).mockReturnValueOnce(true);
  const { outer } = renderHost(null, { initial: 'start' });
  await run(() => outer.push('cover', { guard: () => lower.promise }));
  await run(() => outer.push('cover', { guard: upper, n: 2 }));
  await run(() => outer.popToRoot());
  await run(() => outer.pop());
  await run(() => lower.resolve(false));
  await run(() => outer.pop());
  expect(upper).toHaveBeenCalledTimes(2);
});
