import axe from 'axe-core';
import { expect, test as base } from '../../tests/browser/support';

const PLAYBACK_RATE = 10;

/** What a shopper does in the market, and sees of it. */
function visit(page, views) {
  const find = (role, name) =>
    page.getByRole(role, { name, exact: true }).and(page.locator(':not([inert] *)'));

  const look = () => {
    const isLive = (element) => !element.closest('[inert]');
    const headings = [...document.querySelectorAll('[data-stack-header] > :is(h1, h2)')];
    const isBusy =
      document.querySelector(
        '[data-phase]:not([data-phase=idle], [data-phase=pending]), [data-state$=ing]',
      ) || [...document.querySelectorAll('[data-stack-loading]')].some(isLive);
    const titles = headings.filter(isLive).map(({ textContent }) => textContent);
    return `${location.pathname}${location.search}: ${isBusy ? 'busy' : titles.join(' | ')}`;
  };

  const shopper = {
    find,
    /** The address of each page view that the app has sent. */
    views,
    press: (name) => find('button', name).click(),
    follow: (name) => find('link', name).click(),
    select: (name) => find('tab', name).click(),
    type: (label, text) => find('textbox', label).fill(text),
    go: (distance) => page.evaluate((by) => history.go(by), distance),

    /** Waits for an address and the titles in reach, as in `'/goods/2: All goods | A lamp'`. */
    sees: (place) => expect.poll(() => page.evaluate(look), { intervals: [30] }).toBe(place),

    /** What the app keeps in `localStorage`, as an earlier visit left it. */
    remembers: (values) =>
      page.addInitScript((values) => {
        for (const [key, value] of Object.entries(values)) {
          localStorage[`market:${key}`] ??= JSON.stringify(value);
        }
      }, values),

    async audit() {
      await page.evaluate(axe.source);
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const found = await page.evaluate(async () => {
          const { violations } = await globalThis.axe.run({ resultTypes: ['violations'] });
          return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
        });
        expect(found, `in ${colorScheme}`).toEqual([]);
      }
    },

    /** Arrives at a place, and is there again after a reload, and after Back and Forward. */
    async arrives(place, behind) {
      await shopper.sees(place);
      await shopper.audit();
      await page.reload();
      await shopper.sees(place);
      if (!behind) return;
      await shopper.go(-1);
      await shopper.sees(behind);
      await shopper.go(1);
      await shopper.sees(place);
    },

    /** Goes Back to the first entry and Forward to the last, and checks each before and after a reload. */
    async retraces(check) {
      const entry = () => page.evaluate(() => navigation.currentEntry.index);
      async function checkAtRest() {
        await expect.poll(() => page.evaluate(look)).toMatch(/: (?!busy)./);
        await check();
      }
      for (const [canGo, go] of [
        [() => navigation.canGoBack, () => page.goBack()],
        [() => navigation.canGoForward, () => page.goForward()],
      ]) {
        while (await page.evaluate(canGo)) {
          const from = await entry();
          await go();
          await checkAtRest();
          await page.reload();
          await checkAtRest();
          // The app turns back from an entry that has nothing left to show.
          if ((await entry()) === from) break;
        }
      }
    },
  };
  return shopper;
}

export { expect };
export const test = base.extend({
  async shopper({ page, context }, provide) {
    const views = [];
    page.on('request', (request) => {
      if (request.url().endsWith('/api/views')) views.push(request.postDataJSON().href);
    });
    // A guarded draft makes the browser ask before a reload.
    page.on('dialog', (dialog) => dialog.accept());
    const session = await context.newCDPSession(page);
    page.on('load', () =>
      session.send('Animation.setPlaybackRate', { playbackRate: PLAYBACK_RATE }).catch(() => {}),
    );
    await provide(visit(page, views));
  },
});
