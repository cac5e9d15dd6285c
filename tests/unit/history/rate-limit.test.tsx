import { render } from '@testing-library/react';
import { StackOutlet, StackProvider, useScreenState } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { after, pass, shown, visit } from './fake-browser';
import { screens } from './support';

/** A stack on a browser that has been quiet for long enough to have all its calls to spend. */
async function rested(count, setup = {}) {
  const page = await visit(count, { setup });
  await pass(60_000);
  page.browser.calls = 0;
  return page;
}

/** Makes one call to history for each id up to `count`, with no time in between. */
async function spend(stack, count) {
  for (let id = 1; id <= count; id++) await after(() => stack.replace('message', { id }), 0);
}

const messages = (count) =>
  Array.from({ length: count }, (_, at) => ({ name: 'message', params: { id: at + 1 } }));

test('40 calls are made at once, and then the address catches up', async () => {
  const { browser, stack } = await rested(1);
  await spend(stack, 45);
  expect([browser.calls, browser.url]).toEqual([40, '/message/40']);
  await pass(190);
  expect(browser.calls).toBe(40);
  await pass(20);
  expect([browser.calls, browser.url, vi.getTimerCount()]).toEqual([41, '/message/45', 0]);
});

test('after that there are five a second', async () => {
  const { browser, stack } = await rested(1);
  await spend(stack, 40);
  for (let id = 1; id <= 8; id++) await after(() => stack.replace('message', { id }), 250);
  expect([browser.calls, browser.url]).toEqual([48, '/message/8']);
  for (let id = 1; id <= 20; id++) await after(() => stack.replace('message', { id }), 50);
  expect(browser.calls).toBe(54);
});

test('a traversal waits for a call of its own', async () => {
  const { browser, stack } = await rested(1);
  await spend(stack, 40);
  await after(stack.pop, 190);
  expect(browser.trips).toEqual([]);
  await pass();
  expect(browser.trail).toBe('[/] /message/40');
});

test('a traversal can have the last call, and uses it up', async () => {
  const { browser, stack } = await rested(1);
  await spend(stack, 39);
  await after(stack.pop);
  await after(() => stack.push('search'));
  expect(browser.trail).toBe('[/] /message/39');
  await pass(200);
  expect(browser.trail).toBe('/ [/search]');
});

test('the lowest of the pushes that there are no calls for share an entry', async () => {
  const { browser, stack } = await rested(0);
  await spend(stack, 37);
  await after(() => messages(6).forEach(({ params }) => stack.push('message', params)), 0);
  expect(browser.trail).toBe('/message/37 /message/4 /message/5 [/message/6]');
});

test('with no calls left, pushes share one entry, and Back takes them one at a time', async () => {
  const { browser, stack } = await rested(0);
  await spend(stack, 40);
  await after(() => messages(3).forEach(({ params }) => stack.push('message', params)), 200);
  expect(browser.trail).toBe('/message/40 [/message/3]');
  await pass(60_000);
  await after(browser.back);
  expect([shown(stack), browser.url]).toEqual(['40 1 2', '/message/2']);
});

describe('typing into screen state', () => {
  async function typed(count) {
    const field = {};
    function Inbox() {
      [field.text, field.setText] = useScreenState('text', '');
      return null;
    }
    const page = await rested(0, { screens: { ...screens, inbox: Inbox }, transition: 'none' });
    render(
      <StackProvider stack={page.stack}>
        <StackOutlet />
      </StackProvider>,
    );
    await pass(60_000);
    page.browser.calls = 0;
    for (let key = 1; key <= count; key++) await after(() => field.setText(`draft ${key}`), 0);
    return page;
  }
  const storedIn = ({ state }) => /draft \d+/.exec(JSON.stringify(state))?.[0];

  test('stops short of the limit, and is stored a little later', async () => {
    const { browser } = await typed(30);
    expect([browser.calls, storedIn(history)]).toEqual([21, 'draft 21']);
    await pass(210);
    expect([browser.calls, storedIn(history)]).toEqual([22, 'draft 30']);
  });

  test('does not hold up a push, which first stores it in the entry beneath', async () => {
    const { browser, stack } = await typed(30);
    await after(() => stack.push('search'), 0);
    expect(browser.trail).toBe('/ [/search]');
    expect(browser.entries.map(storedIn)).toEqual(['draft 30', 'draft 30']);
  });

  test('does not hold up a replace', async () => {
    const { browser, stack } = await typed(30);
    await after(() => stack.replace('search'), 0);
    expect(browser.trail).toBe('[/search]');
  });

  test('does not hold up the swap of a step that has no address', async () => {
    const { stack } = await typed(30);
    await after(() => stack.push('files'), 0);
    await after(() => stack.replace('signIn'), 0);
    expect(JSON.stringify(history.state)).toContain('signIn');
  });
});

describe.each(['loudly', 'silently'])('a browser that refuses writes %s', (refuses) => {
  test('is tried again each second, and the stack works meanwhile', async () => {
    const { browser, stack } = await rested(0);
    browser.refuses = refuses;
    await after(() => stack.push('search'), 2500);
    expect([shown(stack), browser.trail, browser.calls]).toEqual(['inbox search', '[/]', 3]);
    browser.refuses = undefined;
    await pass(510);
    expect(browser.trail).toBe('/ [/search]');
    await after(stack.pop);
    expect(browser.trail).toBe('[/] /search');
  });

  test('is not sent back for a push that it never took', async () => {
    const { browser, stack } = await rested(1);
    browser.refuses = refuses;
    await after(() => stack.push('search'));
    await after(stack.pop);
    expect([browser.trail, browser.trips, vi.getTimerCount()]).toEqual(['/ [/message/1]', [], 0]);
  });
});
