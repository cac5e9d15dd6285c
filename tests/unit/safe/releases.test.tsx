// stored-9e5de94.json was written by release 9e5de94, not by hand. That release ran the app in
// ./support.tsx with the `INITIAL` below, once under `browserHistory()` and once under
// `persist({ key: 'app' })`, and made the stack of `WHOLE`. `history` has the
// browser's entries, and `persist` the item's text. Never regenerate it with a later release.

import { describe, expect, test } from 'vitest';
import stored557764b from '../history/stored-v1.json';
import { layers } from '../layers/support';
import stored from './stored-9e5de94.json';
import { after, click, Form, forms, openApp, persisted, pressTab, probes, seen } from './support';
import { Wizard, write } from './support';

const INITIAL = { name: 'a', params: { customer: 'A' } };
/** The hidden Mail tab mounts only once it is shown. */
const PAGES = 'a=Home tabs contacts host one two=Step b=Note';
const WHOLE = `${PAGES} c=Edit d`;

/** Loads the app on the last of the fixture's entries, or on one before it. */
async function openInHistory(entriesAhead = 0) {
  const page = await openApp({ initial: INITIAL });
  page.unload();
  for (const { state, url } of stored.history) history.pushState(state, '', url);
  page.browser.go(-entriesAhead);
  await page.mount();
  return page;
}

function openPersisted(text = stored.persist, props = {}) {
  sessionStorage.setItem('app', text);
  return openApp({ plugin: persisted, initial: INITIAL, ...props });
}

describe.each([
  ['browserHistory', () => openInHistory()],
  ["persist's old key", () => openPersisted()],
])('a stack that 9e5de94 stored under %s', (_, open) => {
  test('still opens whole, and again after an edit and a reload', async () => {
    const page = await open();
    expect([seen(), layers()]).toEqual([WHOLE, ['drawer: c', 'sheet: d']]);
    await write('d', 'New');
    await page.reload();
    expect([seen(), layers()]).toEqual([`${WHOLE}=New`, ['drawer: c', 'sheet: d']]);
    expect(page.stack.getState().entries.map(({ params }) => params)).toEqual([
      { customer: 'A' },
      {},
      {},
      { q: 'shoes', page: 2 },
      { due: new Date('2030-01-02T03:04:05Z') },
      {},
    ]);
    expect(probes.two.stack.current.params).toEqual({ plan: 'pro' });
    await after(() => page.stack.popTo('tabs'));
    await pressTab('Mail');
    expect([seen(), probes.message.stack.current.params]).toEqual([
      'a=Home tabs inbox message=Reply contacts',
      { id: 3 },
    ]);
  });

  test('still has its params steps', async () => {
    const page = await open();
    for (let count = 0; count < 3; count++) await after(page.stack.back);
    expect([seen(), page.params()]).toEqual([PAGES, { q: 'shoes', page: 1 }]);
  });
});

test("9e5de94's entries still open at an address with other params, by Back and Forward too", async () => {
  const page = await openInHistory(2);
  expect([seen(), page.params()]).toEqual([PAGES, { q: 'shoes', page: 2 }]);
  await page.back();
  expect([seen(), page.params()]).toEqual([PAGES, { q: 'shoes', page: 1 }]);
  await after(() => page.browser.go(3));
  expect(seen()).toBe(WHOLE);
});

test('an entry that 9e5de94 stored does not return once it has finished', async () => {
  const page = await openInHistory();
  await click(() => probes.c.close());
  await page.forward();
  expect(seen()).toBe(PAGES);
});

test("another customer's initial neither opens nor removes what is under persist's old key", async () => {
  const page = await openPersisted(stored.persist, {
    initial: { name: 'a', params: { customer: 'B' } },
  });
  expect([seen(), page.params()]).toEqual(['a', { customer: 'B' }]);
  await page.reload({ initial: INITIAL });
  expect(seen()).toBe(WHOLE);
});

test("a stack that 557764b stored under persist's old key still opens for an initial with params", async () => {
  const inbox = (
    <Form>
      <Wizard id="starred" screens={forms('search', 'files')} initial="search" />
    </Form>
  );
  const page = await openPersisted(JSON.stringify(stored557764b), {
    screens: { inbox, ...forms('message', 'files') },
    initial: ['inbox', { name: 'message', params: { id: 7 } }],
  });
  for (const between of [() => {}, page.reload]) {
    await between();
    expect(seen()).toBe('inbox=Dear Ada search files message files');
    expect(page.stack.getState().entries[1].params.sent).toEqual(new Date('2030-01-02T03:04:05Z'));
  }
});
