import { MODES, expect, test } from './shop-app';

async function sortTwice(shop) {
  await shop.click('Search');
  await shop.click('By price');
  await shop.click('By name');
  await shop.shows('Search by name', '/search?sort=name');
}

const SEARCH = ['Search by relevance', '/search'];
const CATALOG = ['Catalog', '/catalog'];
const SAVED = ['Saved', '/saved'];
const PROFILE = ['Profile', '/account'];

/** What Back shows, step by step, after Search and then the tabs Saved, Account and Saved. */
const WAYS_BACK = { initial: [SEARCH, CATALOG], history: [PROFILE, SEARCH, CATALOG] };

for (const mode of MODES) {
  test(`${mode}: Back, Forward and reload walk params steps`, async ({ page, shop }) => {
    await shop.open('/catalog', { mode });
    await sortTwice(shop);
    await shop.go(-1);
    await shop.shows('Search by price', '/search?sort=price');
    await expect(shop.find('button', 'By name')).toBeFocused();

    await page.reload();
    await shop.shows('Search by price', '/search?sort=price');
    await shop.go(1);
    await shop.shows('Search by name', '/search?sort=name');
    await shop.click('Back');
    await shop.shows('Search by price', '/search?sort=price');
    await shop.go(-1);
    await shop.shows(...SEARCH);
    await shop.go(-1);
    await shop.shows(...CATALOG);
  });

  test(`${mode}: a swipe removes a screen with all its steps`, async ({ shop, finger }) => {
    await shop.open('/catalog', { mode, duration: 100 });
    await sortTwice(shop);
    await finger.swipe({ x: 5, y: 300 }, { x: 330 }, { steps: 6 });
    await shop.shows(...CATALOG);
    await expect.poll(() => shop.place()).toBe(0);
    await shop.go(1);
    await shop.shows(...SEARCH);
  });

  for (const [backBehavior, way] of Object.entries(WAYS_BACK)) {
    test(`${mode}: Back, Forward and reload follow the backBehavior '${backBehavior}'`, async ({
      page,
      shop,
    }) => {
      await shop.open('/catalog', { mode, user: 'ada', tabs: { backBehavior } });
      await shop.click('Search');
      for (const tab of ['Saved', 'Account', 'Saved']) {
        await shop.click(tab);
        await shop.hasViewed(`/${tab.toLowerCase()}`);
      }
      await shop.shows(...SAVED);
      await expect.poll(() => shop.place()).toBe(way.length);

      await page.reload();
      await shop.shows(...SAVED);
      for (const step of way) {
        await shop.go(-1);
        await shop.shows(...step);
      }
      expect(await shop.place()).toBe(0);

      await page.reload();
      await shop.shows(...CATALOG);
      for (const step of [SAVED, ...way].reverse().slice(1)) {
        await shop.go(1);
        await shop.shows(...step);
      }
    });
  }
}
