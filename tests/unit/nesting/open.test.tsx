import { render } from '@testing-library/react';
import { lazyScreen, StackOutlet, StackProvider } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { names, Page, peek, pressTab, probes, renderHost, run } from './support';
import { selected, shown, Tabs, Wizard } from './support';

test('one call opens a screen in a tab that has never shown, and gives its result', async () => {
  render(<Tabs />);
  const move = await run(() => probes.inbox.open('people', 'person', { n: 7 }));
  expect(shown()).toEqual(['person7']);
  expect(await move.finished).toBe(true);
  await run(() => probes.person.close('picked'));
  expect(await move.result).toBe('picked');
  expect(shown()).toEqual(['contacts']);
});

test('it goes back to an entry that is already there', async () => {
  render(<Tabs />);
  await run(() => probes.inbox.stack.push('message'));
  await pressTab('People');
  await run(() => probes.contacts.open('mail', 'inbox'));
  expect(shown()).toEqual(['inbox']);
  expect(names(probes.inbox.stack)).toEqual(['inbox']);
});

test('a double tap opens one entry, and only the second call gets its result', async () => {
  render(<Tabs />);
  const moves = await run(() => [1, 2].map(() => probes.inbox.open('people', 'person')));
  expect(names(probes.contacts.stack)).toEqual(['contacts', 'person']);
  await run(() => probes.person.close(7));
  expect(await Promise.all(moves.map(({ result }) => result))).toEqual([undefined, 7]);
});

test('a call that another overtakes does not come true on a later visit', async () => {
  render(<Tabs />);
  const { open } = probes.inbox;
  const [first] = await run(() => [open('people', 'person'), open('mail', 'message')]);
  expect(await peek(first.finished)).toBe(false);
  await pressTab('People');
  expect(shown()).toEqual(['contacts']);
});

test.each(['keep', 'freeze', 'unmount'])(
  'it uncovers tabs that are under %s',
  async (whenCovered) => {
    const { outer } = renderHost(<Tabs />, { whenCovered });
    await run(() => outer.push('cover'));
    await run(() => probes.cover.open('people', 'person'));
    expect(names(outer)).toEqual(['start', 'host']);
    expect(shown()).toEqual(['person']);
  },
);

test('a caller in a hidden tab brings its own stack into view', async () => {
  const { outer } = renderHost(<Tabs />);
  await pressTab('People');
  await run(() => outer.push('cover'));
  await run(() => probes.inbox.open('mail', 'message'));
  expect(shown()).toEqual(['message']);
});

test("of two stacks with the id, the caller's own wins", async () => {
  const { outer } = renderHost(<Wizard />);
  const { open } = probes.one;
  await run(() => outer.push('host', { n: 2 }));
  await run(() => open('wizard', 'two'));
  expect(names(outer)).toEqual(['start', 'host']);
  expect(shown()).toEqual(['two']);
});

test('it reaches an outer stack by its id', async () => {
  renderHost(<Wizard />);
  await run(() => probes.one.open('outer', 'cover'));
  expect(shown()).toEqual(['cover']);
});

test('a guard on the way stops it, unless it is forced', async () => {
  const { outer } = renderHost(<Tabs />);
  await run(() => outer.push('cover', { guard: () => false }));
  const move = await run(() => probes.cover.open('people', 'person'));
  expect([await move.finished, await move.result]).toEqual([false, undefined]);
  expect(probes.contacts).toBeUndefined();
  await run(() => probes.cover.open('people', 'person', {}, { force: true }));
  expect(shown()).toEqual(['person']);
});

test('it waits for a guard that takes its time', async () => {
  const { outer } = renderHost(<Tabs />);
  let answer;
  await run(() => outer.push('cover', { guard: () => new Promise((allow) => (answer = allow)) }));
  await run(() => probes.cover.open('people', 'person'));
  expect(shown()).toEqual(['cover']);
  await run(() => answer(true));
  expect(shown()).toEqual(['person']);
});

describe('via', () => {
  const openPerson = () => run(() => probes.start.open('people', 'person', {}, { via: 'host' }));

  test('opens the screen that holds a nested stack first', async () => {
    const { outer } = renderHost(<Wizard />, { initial: 'start' });
    const via = { name: 'host', params: { id: 3 } };
    await run(() => probes.start.open('wizard', 'two', {}, { via }));
    expect(outer.getState().entries[1]).toMatchObject(via);
    expect(names(probes.two.stack)).toEqual(['one', 'two']);
  });

  test('opens tabs on the tab that is asked for, and mounts no other', async () => {
    renderHost(<Tabs />, { initial: 'start' });
    await openPerson();
    expect(shown()).toEqual(['person']);
    expect(probes.inbox).toBeUndefined();
  });

  test('waits for a lazy screen', async () => {
    let load;
    renderHost(
      lazyScreen(() => new Promise((resolve) => (load = resolve))),
      { initial: 'start' },
    );
    await openPerson();
    await run(() => load(Tabs));
    expect(shown()).toEqual(['person']);
  });

  test('gives up if the user leaves before the stack mounts', async () => {
    const { outer } = renderHost(<p />, { initial: 'start' });
    const move = await openPerson();
    await run(() => outer.pop());
    expect(await move.finished).toBe(false);
  });

  test.each([
    ['refused', false],
    ['redirected', { name: 'cover' }],
  ])('gives up if that screen is %s', async (_, verdict) => {
    const beforeNavigate = ({ to }) => to.name !== 'host' || verdict;
    renderHost(<Tabs />, { initial: 'start', beforeNavigate });
    const move = await openPerson();
    expect(await peek(move.finished)).toBe(false);
  });
});

describe('a mistake', () => {
  test('throws before anything moves, and the next call works', async () => {
    const { outer } = renderHost(<Tabs />);
    await run(() => outer.push('cover'));
    const { open } = probes.cover;
    expect(() => open('nope', 'inbox')).toThrow(/No stack "nope".*`via`/);
    expect(() => open('mail', 'nope')).toThrow('Unknown screen "nope"');
    expect(() => open('mail', 'inbox', {}, { via: 'nope' })).toThrow('Unknown screen "nope"');
    expect(shown()).toEqual(['cover']);
    await run(() => open('mail', 'message'));
    expect(shown()).toEqual(['message']);
  });

  test('about a stack that had yet to mount is reported', async () => {
    vi.stubGlobal('reportError', vi.fn());
    render(<Tabs />);
    const move = await run(() => probes.inbox.open('people', 'nope'));
    expect(await move.finished).toBe(false);
    expect(reportError.mock.calls).toMatchObject([[{ code: 'unknown-screen' }]]);
    expect(selected()).toBe('People');
  });
});

test('the function keeps its identity', async () => {
  const app = (n) => (
    <StackProvider screens={{ start: <Page n={n} /> }} initial="start">
      <StackOutlet />
    </StackProvider>
  );
  const { rerender } = render(app(1));
  const { open } = probes.start;
  rerender(app(2));
  expect(shown()).toEqual(['start2']);
  expect(probes.start.open).toBe(open);
});

test("with no tabs, a provider's plugin is told where to get `open`", () => {
  let given;
  const plugins = [{ connect: (stack) => void (given = stack) }];
  render(<Wizard plugins={plugins} />);
  expect(() => given.open('wizard', 'two')).toThrow(
    /`open` needs tabs or a store. Use `createStack`/,
  );
  expect(shown()).toEqual(['one']);
});
