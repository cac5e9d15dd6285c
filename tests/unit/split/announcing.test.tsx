import { screen } from '@testing-library/react';
import { defineScreen, notFound, useScreenData, useScreenTitle } from 'stackway';
import { expect, test } from 'vitest';
import { deferred } from '../core/support';
import { probes, run, showSplit } from './support';

const announced = () => document.querySelector('[data-stack-announcer]').textContent;
const Heading = () => <h1>{useScreenData()}</h1>;
const Titled = () => void useScreenTitle(useScreenData());

/** Opens a page from the list, where focus is, and gives what answers its `load`. */
async function openSlow(view, { then = (data) => data, ...options } = {}) {
  const answer = deferred();
  const slow = defineScreen(view, { load: () => answer.promise.then(then), ...options });
  const { stack } = showSplit({ screens: { slow } });
  screen.getByRole('textbox').focus();
  await run(() => probes.list.stack.push('slow'));
  return { stack, arrive: () => run(() => answer.resolve('Kettle')) };
}

test.each([
  ['its heading', Heading, {}, 'slow', 'Kettle'],
  ['a title from its data', Heading, { title: (_, data) => data ?? 'Item' }, 'Item', 'Kettle'],
  [
    'a title alone, with no fallback shown',
    <p />,
    { title: (_, data) => data ?? 'Item' },
    'Item',
    'Kettle',
  ],
  ['a title from inside', Titled, { title: 'Item' }, 'Item', 'Kettle'],
  ['its not-found', Heading, { then: notFound, notFoundFallback: <h1>Gone</h1> }, 'slow', 'Gone'],
])('a page that loads beside the list is named again by %s', async (_, view, options, ...said) => {
  const { arrive } = await openSlow(view, options);
  const first = announced();
  await arrive();
  expect([first, announced()]).toEqual(said);
});

test('a name that has not changed is not said twice', async () => {
  const { arrive } = await openSlow(Heading, { title: 'Item' });
  const { firstChild } = document.querySelector('[data-stack-announcer]');
  await arrive();
  expect(firstChild.isConnected).toBe(true);
});

test('a page that has been covered meanwhile is not named', async () => {
  const { stack, arrive } = await openSlow(Heading);
  await run(() => stack.push('a'));
  await arrive();
  expect(announced()).toBe('Page A');
});

test('a page that took focus is not named as well', async () => {
  const { arrive } = await openSlow(Heading, { pane: 'full' });
  await arrive();
  expect(screen.getByRole('heading', { name: 'Kettle' })).toHaveFocus();
  expect(announced()).toBe('');
});
