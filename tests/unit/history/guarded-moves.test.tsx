import { render } from '@testing-library/react';
import { defineScreen, StackOutlet, StackProvider, useLeaveGuard } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../core/support';
import { after, browsers, connected, fakeBrowser, pass, shown, visit } from './fake-browser';
import { screens } from './support';

/** A `beforeNavigate` that allows everything until it is given another `answer`. */
function gate() {
  const guard = { answer: () => true, beforeNavigate: (move) => guard.answer(move) };
  guard.hold = () => {
    const { promise, resolve } = deferred();
    guard.answer = () => ((guard.answer = () => true), promise);
    return resolve;
  };
  return guard;
}

describe.each(browsers)('%s', (_, traits) => {
  async function start(count, options = {}) {
    const guard = gate();
    const setup = { beforeNavigate: guard.beforeNavigate };
    return { guard, ...(await visit(count, { browser: traits, options, setup })) };
  }

  test('a refused Back returns, writes nothing, and can be tried again', async () => {
    const { browser, stack, guard } = await start(3);
    await after(browser.back);
    const { calls } = browser;
    guard.answer = () => false;
    await after(() => browser.go(-2));
    expect([shown(stack), browser.trail]).toEqual([
      'inbox 1 2',
      '/ /message/1 [/message/2] /message/3',
    ]);
    expect(browser.calls).toBe(calls + 1);
    guard.answer = () => true;
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/1']);
  });

  test('a refused Back that cannot return makes a new entry for the screen', async () => {
    const { browser, stack, guard } = await start(2);
    guard.answer = () => false;
    browser.travelMs = Infinity;
    await after(browser.back, 1010);
    expect([shown(stack), browser.trail]).toEqual(['inbox 1 2', '/ /message/1 [/message/2]']);
  });

  test('a second Back while a refused one returns is refused too', async () => {
    const { browser, stack, guard } = await start(2);
    guard.answer = () => false;
    await after(browser.back, 0);
    await after(browser.back);
    expect([shown(stack), browser.trail]).toEqual(['inbox 1 2', '/ /message/1 [/message/2]']);
  });

  test.each([
    [true, 'inbox 1', '/ [/message/1] /message/2'],
    [false, 'inbox 1 2', '/ /message/1 [/message/2]'],
    [{ name: 'search' }, 'inbox 1 2 search', '/ /message/1 /message/2 [/search]'],
  ])('Back stays put while beforeNavigate takes its time to say %j', async (verdict, ...end) => {
    const { browser, stack, guard } = await start(2);
    const answer = guard.hold();
    await after(browser.back, 5000);
    expect([shown(stack), browser.url, browser.trips]).toEqual(['inbox 1 2', '/message/1', []]);
    await after(() => answer(verdict));
    expect([shown(stack), browser.trail]).toEqual(end);
  });

  test.each([
    [true, 'inbox 1', '/ [/message/1]'],
    [false, 'inbox', '[/] /message/1'],
    [{ name: 'search' }, 'inbox search', '/ [/search]'],
  ])('Forward stays put while beforeNavigate takes its time to say %j', async (verdict, ...end) => {
    const { browser, stack, guard } = await start(1);
    await after(browser.back);
    const answer = guard.hold();
    await after(browser.forward, 5000);
    expect([shown(stack), browser.url]).toEqual(['inbox', '/message/1']);
    await after(() => answer(verdict));
    expect([shown(stack), browser.trail]).toEqual(end);
  });

  test('Forward abandons a Back that is still waiting', async () => {
    const { browser, stack, guard } = await start(1);
    const answer = guard.hold();
    await after(browser.back);
    await after(browser.forward);
    expect(stack.getState().phase).toBe('idle');
    await after(() => answer(true));
    expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/message/1]']);
  });

  test('a push by the app overtakes a Back that is still waiting', async () => {
    const { browser, stack, guard } = await start(1);
    const answer = guard.hold();
    await after(browser.back);
    await after(() => stack.push('search'));
    await after(() => answer(true));
    expect([shown(stack), browser.trail]).toEqual(['inbox 1 search', '/ /message/1 [/search]']);
  });

  test('the address returns while a later call of the app waits', async () => {
    const { browser, stack, guard } = await start(1);
    guard.hold();
    await after(browser.back);
    guard.hold();
    await after(() => stack.push('search'));
    expect(browser.trail).toBe('/ [/message/1]');
  });

  test('a push that waits has no entry until it is allowed', async () => {
    const { browser, stack, guard } = await start(0);
    const answer = guard.hold();
    await after(() => stack.push('search'));
    expect(browser.trail).toBe('[/]');
    await after(() => answer(true));
    expect(browser.trail).toBe('/ [/search]');
  });

  test('a jump forward leaves out a refused entry on the way', async () => {
    const { browser, stack, guard } = await start(2);
    await after(() => browser.go(-2));
    guard.answer = ({ to }) => to.params.id !== 1;
    await after(() => browser.go(2));
    expect([shown(stack), browser.url]).toEqual(['inbox 2', '/message/2']);
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox', '/']);
  });

  test("a screen's own allowBack refuses Back, without asking any guard", async () => {
    const search = defineScreen(() => null, { allowBack: false });
    const beforeNavigate = vi.fn();
    const setup = { screens: { ...screens, search }, beforeNavigate };
    const { browser, stack } = await visit(0, { browser: traits, setup });
    await after(() => stack.push('search'));
    beforeNavigate.mockClear();
    await after(browser.back);
    expect([shown(stack), browser.trail]).toEqual(['inbox search', '/ [/search]']);
    expect(beforeNavigate).not.toHaveBeenCalled();
    await after(() => stack.push('message', { id: 1 }));
    await after(browser.back);
    expect(shown(stack)).toBe('inbox search');
  });

  describe('a deep link', () => {
    function link(beforeNavigate) {
      const browser = fakeBrowser({ ...traits, url: '/m/7?from=mail' });
      return { browser, ...connected({}, { beforeNavigate }) };
    }

    test('keeps its address and its one entry while it waits, and after', async () => {
      const { promise, resolve } = deferred();
      const { browser, stack } = link(() => promise);
      await pass(5000);
      expect([shown(stack), browser.calls]).toEqual(['', 0]);
      await after(() => resolve(true));
      expect([shown(stack), browser.trail]).toEqual(['inbox 7', '[/m/7?from=mail]']);
    });

    test('that is refused keeps its address until initial has passed as well', async () => {
      const { promise, resolve } = deferred();
      const answers = [false, false];
      const { browser, stack } = link(async () => answers.pop() ?? promise);
      await pass();
      expect([shown(stack), browser.calls]).toEqual(['', 0]);
      await after(() => resolve(true));
      expect([shown(stack), browser.trail]).toEqual(['inbox', '[/]']);
    });

    test('does not share its entry with a push that was made while it waited', async () => {
      const { promise, resolve } = deferred();
      const { browser, stack } = link(({ action }) => action !== 'initial' || promise);
      await after(() => stack.push('search'));
      await after(() => resolve(true));
      expect([shown(stack), browser.trail]).toEqual(['inbox 7 search', '/m/7?from=mail [/search]']);
    });

    test('that is redirected to other params gets their address', async () => {
      const other = { name: 'message', params: { id: 8 } };
      const { browser } = link(({ to }) => to.params.id !== 7 || other);
      await pass();
      expect(browser.trail).toBe('[/message/8]');
    });
  });

  test('a reload that waits moves nothing, and keeps its entries', async () => {
    const { browser, guard, reload } = await start(2);
    const answer = guard.hold();
    const stack = await reload();
    expect([shown(stack), browser.trail]).toEqual(['', '/ /message/1 [/message/2]']);
    await after(() => answer(true));
    await after(browser.back);
    expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/message/1] /message/2']);
  });

  test('Back does not abandon a reload that waits', async () => {
    const { browser, guard, reload } = await start(1);
    const answer = guard.hold();
    const stack = await reload();
    await after(() => browser.jumpTo('#top'));
    await after(browser.back);
    await after(() => answer(true));
    expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/1']);
  });

  describe('a leave guard', () => {
    async function guarded(ask) {
      function Message({ id }) {
        useLeaveGuard(() => ask(page.stack), id === 2);
        return null;
      }
      const setup = { screens: { ...screens, message: Message }, transition: 'none' };
      const page = await visit(2, { browser: traits, setup });
      render(
        <StackProvider stack={page.stack}>
          <StackOutlet />
        </StackProvider>,
      );
      await pass();
      return page;
    }
    const question = async (stack) => (await stack.push('search').result) === true;

    test.each([
      [true, 'inbox 1', '/ [/message/1] /message/2'],
      [false, 'inbox 1 2', '/ /message/1 [/message/2]'],
    ])('brings the address back while it asks, and then says %s', async (verdict, ...end) => {
      const { promise, resolve } = deferred();
      const { browser, stack } = await guarded(() => promise);
      await after(browser.back);
      expect(browser.trail).toBe('/ /message/1 [/message/2]');
      await after(() => resolve(verdict));
      expect([shown(stack), browser.trail]).toEqual(end);
    });

    test('is not got past, or asked again, by another Back', async () => {
      const ask = vi.fn(() => new Promise(() => {}));
      const { browser, stack } = await guarded(ask);
      await after(browser.back);
      await after(browser.back);
      await after(() => browser.go(-2));
      expect([shown(stack), browser.url]).toEqual(['inbox 1 2', '/message/2']);
      expect(ask).toHaveBeenCalledOnce();
    });

    test('gives its question an entry, which Back closes and Forward does not revive', async () => {
      const { browser, stack } = await guarded(question);
      await after(browser.back);
      expect(browser.trail).toBe('/ /message/1 /message/2 [/message/2]');
      await after(browser.back);
      expect(shown(stack)).toBe('inbox 1 2');
      await after(browser.forward);
      expect([shown(stack), browser.trail]).toEqual([
        'inbox 1 2',
        '/ /message/1 [/message/2] /message/2',
      ]);
    });

    test('has its question closed by a jump over it', async () => {
      const { browser, stack } = await guarded(question);
      await after(browser.back);
      await after(() => browser.go(-3));
      expect([shown(stack), browser.url]).toEqual(['inbox 1 2', '/message/2']);
    });

    test('does not have its question restored by a reload', async () => {
      const { browser, reload } = await guarded(question);
      await after(browser.back);
      expect(shown(await reload())).toBe('inbox 1 2');
      expect(browser.trail).toBe('/ /message/1 [/message/2] /message/2');
    });
  });
});
