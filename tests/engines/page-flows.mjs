import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { ensure } from './process.mjs';

/** How far the screen in view has scrolled, by itself or with the page. */
function position() {
  const scroller = document.querySelector('[data-status=active] > [data-stack-scroller]');
  return scroller && Math.round(scroller.scrollTop + scrollY);
}

async function scrollTo(page, top) {
  await page.read(async (top) => {
    const scroller = document.querySelector('[data-status=active] > [data-stack-scroller]');
    const flows = scroller.scrollHeight === scroller.clientHeight;
    (flows ? document.documentElement : scroller).scrollTop = top;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }, top);
  await page.until(position, top);
}

function showsNotes() {
  const [header, notes] = ['[data-status=active] [data-stack-header]', '#notes'].map((part) =>
    document.querySelector(part)?.getBoundingClientRect(),
  );
  return !!notes && Math.abs(notes.top - header.bottom) < 2;
}

const click = (page, selector) =>
  page.read((selector) => document.querySelector(selector).click(), selector);

async function openList(page, layout) {
  await page.open(`/pages/${layout}-path`);
  await page.shows('list:active');
}

async function push(page, name) {
  await page.read((name) => void window.stack.push(name), name);
  await page.shows('list:covered', `${name}:active`);
}

const flowsFor = (layout) => ({
  async [`${layout}: a place is kept through a reload and the header's Back`](page) {
    await openList(page, layout);
    await scrollTo(page, 1500);
    await push(page, 'article');
    await page.until(position, 0);
    await scrollTo(page, 700);
    await page.reload();
    await page.until(position, 700);
    await click(page, '[data-status=active] [data-stack-back]');
    await page.until(() => location.pathname.endsWith('article'), false);
    await page.shows('list:active');
    await page.until(position, 1500);
  },

  async [`${layout}: an anchor's target clears the header, and Back returns`](page) {
    await openList(page, layout);
    await push(page, 'article');
    await scrollTo(page, 20);
    await click(page, '#to-notes');
    await page.until(showsNotes, true);
    await page.read(() => history.back());
    await page.until(position, 20);
  },

  async [`${layout}: an anchor clears the header when a frame comes before its navigation`](page) {
    await openList(page, layout);
    await push(page, 'article');
    await page.read(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => queueMicrotask(callback);
      document.querySelector('#to-notes').click();
      window.requestAnimationFrame = request;
    });
    await page.until(showsNotes, true);
  },

  async [`${layout}: a fragment is found in a lazy screen`](page) {
    await page.open(`/pages/${layout}-path/late#notes`);
    await page.until(showsNotes, true);
  },

  async [`${layout}: PageDown scrolls after the first load`](page) {
    await openList(page, layout);
    await page.press('PageDown');
    await page.until(`() => (${position})() > 100`, true);
  },
});

/** Each opens tests/browser/apps/pages.tsx. */
export const pageFlows = { ...flowsFor('fill'), ...flowsFor('flow') };

/** For an engine whose driver can print. */
export const printFlows = {
  async 'a screen prints at its whole length, and alone'(page) {
    await openList(page, 'fill');
    await push(page, 'article');
    ensure('pdftotext', 'poppler-utils');
    const text = execFileSync('pdftotext', ['-', '-'], {
      input: await page.print(),
      encoding: 'utf8',
    });
    assert.match(text, /Article.*Row 59.*Notes.*The end/s);
    // Only the covered list has so many rows.
    assert.doesNotMatch(text, /Row 99/);
  },
};
