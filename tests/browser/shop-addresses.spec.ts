import { MODES, URL_MODES, expect, test } from './shop-app';

const FOREIGN = [
  '//example.invalid',
  '/\\example.invalid/shop/cart',
  '/\t/example.invalid',
  'https://example.invalid/shop/cart',
  'javascript:window.hasRun=true',
  ' JaVa\tScript:window.hasRun=true',
  'data:text/html,Elsewhere',
];

const viewsOf = (page, key) => page.evaluate((key) => window.views.map((view) => view[key]), key);

/** Changes with each page load. */
const loadOf = (page) => page.evaluate(() => performance.timeOrigin);

/** Stops each request that is not for the test's own server, and lists it. */
async function blockOtherOrigins(page) {
  const asked: string[] = [];
  await page.context().route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => (asked.push(route.request().url()), route.abort()),
  );
  return asked;
}

for (const mode of MODES) {
  test(`${mode}: a plain anchor opens its screen in another tab, with no page load`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { mode, tabs: { backBehavior: 'initial' } });
    const load = await loadOf(page);
    await shop.click('Help');
    await shop.click('Plain link');
    await shop.shows('Item 3', '/saved/3');
    await expect(shop.find('heading', 'Item 3')).toBeFocused();
    await shop.go(-2);
    await shop.shows('Help', '/help');
    expect(await loadOf(page)).toBe(load);
  });

  test(`${mode}: each view is told once, and a screen that redirects never`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { mode, duration: 50 });
    for (const link of ['Offer', 'Sale']) {
      await shop.click(link);
      await shop.shows('Cart', '/cart');
      await shop.go(-1);
      await shop.shows('Catalog', '/catalog');
    }
    await shop.click('Search');
    await shop.click('By price');
    await shop.click('Saved');
    await shop.hasViewed('/saved');
    await shop.click('Account');

    const addresses = ['/catalog', '/cart', '/catalog', '/cart', '/catalog', '/search'];
    addresses.push('/search?sort=price', '/saved', shop.signInFor('/account'));
    await expect.poll(() => viewsOf(page, 'href')).toEqual(addresses.map((to) => shop.hrefOf(to)));
    const { origin } = new URL(page.url());
    expect(await viewsOf(page, 'bar')).toEqual(addresses.map((to) => origin + shop.urlOf(to)));
    if (mode !== 'state') expect(await viewsOf(page, 'tab')).toEqual(await viewsOf(page, 'title'));
  });
}

for (const mode of URL_MODES) {
  test(`${mode}: a first load that redirects is one view`, async ({ page, shop }) => {
    await shop.open('/offer', { mode });
    await shop.shows('Cart', '/cart');
    await expect.poll(() => viewsOf(page, 'name')).toEqual(['cart']);
  });

  test(`${mode}: a modified click on a plain anchor opens a browser tab`, async ({
    context,
    shop,
  }) => {
    await shop.open('/help', { mode });
    const opening = context.waitForEvent('page');
    await shop.find('link', 'Plain link').click({ modifiers: ['ControlOrMeta'] });
    await expect(await opening).toHaveURL(shop.urlOf('/saved/3'));
    await shop.shows('Help', '/help');
  });

  test(`${mode}: an in-page anchor scrolls, and is no new view`, async ({ page, shop }) => {
    await shop.open('/help', { mode });
    await shop.click('Returns');
    await expect(page.getByText('Return within 30 days')).toBeInViewport();
    await expect(shop.find('heading')).toHaveText('Help');
    await shop.click('Saved');
    await shop.shows('Saved', '/saved');
    await expect.poll(() => viewsOf(page, 'name')).toEqual(['help', 'list']);
  });

  test(`${mode}: an address that is not the app's never leaves the page`, async ({
    page,
    shop,
  }) => {
    const asked = await blockOtherOrigins(page);
    await shop.open('/help', { mode });
    const load = await loadOf(page);
    for (const text of FOREIGN) {
      await shop.openUrl(text);
      await expect(shop.find('textbox', 'Address')).toBeEmpty();
    }
    await shop.openUrl(shop.hrefOf('/cart'));
    await shop.shows('Cart', '/cart');
    await expect(shop.find('heading', 'Cart')).toBeFocused();
    await expect.poll(() => viewsOf(page, 'name')).toEqual(['help', 'cart']);
    expect([await loadOf(page), await page.evaluate(() => window.hasRun)]).toEqual([
      load,
      undefined,
    ]);
    expect(asked).toEqual([]);
  });

  test(`${mode}: a foreign \`?next=\` opens the fallback`, async ({ page, shop }) => {
    const asked = await blockOtherOrigins(page);
    await shop.open(`/sign-in?next=${encodeURIComponent('//example.invalid')}`, { mode });
    await shop.click('Continue');
    await expect(shop.find('heading')).toHaveText('Catalog');
    expect(asked).toEqual([]);
  });
}
