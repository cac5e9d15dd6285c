import axe from 'axe-core';
import { expect, test } from './shop-app';

const SCROLLERS = {
  screen: '[data-stack-screen=catalog] > [data-stack-scroller]',
  inner: '[aria-label=Products]',
  page: 'html',
};

for (const [scrolls, selector] of Object.entries(SCROLLERS)) {
  test(`the selected tab pops, then scrolls the ${scrolls} scroller to the top`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { scrolls });
    const scroller = page.locator(selector);
    await shop.find('link', 'Help').focus();
    await scroller.evaluate((element) => element.scrollTo(0, 500));
    await page.keyboard.press('Enter');
    await shop.shows('Help', '/help');

    // A click would first scroll the tab into view.
    await shop.find('tab', 'Browse').evaluate((tab) => tab.focus({ preventScroll: true }));
    await page.keyboard.press('Enter');
    await shop.shows('Catalog', '/catalog');
    await expect(scroller).toHaveJSProperty('scrollTop', 500);
    await shop.find('tab', 'Browse').evaluate((tab) => tab.focus({ preventScroll: true }));
    await page.keyboard.press('Enter');
    await expect(scroller).toHaveJSProperty('scrollTop', 0);
  });
}

for (const scrolls of ['screen', 'inner'] as const) {
  test(`a frozen tab keeps its ${scrolls} scroller's place`, async ({ page, shop }) => {
    await shop.open('/catalog', { scrolls, tabs: { whenHidden: 'freeze' } });
    const scroller = page.locator(SCROLLERS[scrolls]);
    await scroller.evaluate((element) => element.scrollTo(0, 500));
    await shop.click('Saved');
    await shop.shows('Saved', '/saved');
    await shop.click('Browse');
    await shop.shows('Catalog', '/catalog');
    await expect(scroller).toHaveJSProperty('scrollTop', 500);
  });
}

test("a frozen tab's dialog frees the page, and returns with the tab", async ({ page, shop }) => {
  await shop.open('/catalog', { duration: 100, tabs: { whenHidden: 'freeze' } });
  const isLocked = () =>
    page.evaluate(() =>
      [document.documentElement, document.body].some(
        (element) => getComputedStyle(element).overflowY !== 'visible',
      ),
    );
  await shop.click('Filters');
  await page.getByLabel('Brand').fill('Acme');
  expect(await isLocked()).toBe(true);

  await shop.click('See saved');
  await shop.shows('Saved', '/saved');
  await expect(page.getByLabel('Brand')).toBeHidden();
  await expect(shop.find('heading', 'Saved')).toBeFocused();
  expect(await isLocked()).toBe(false);

  await page.keyboard.press('Escape');
  await shop.click('Browse');
  await expect(shop.find('textbox', 'Brand')).toHaveValue('Acme');
  await expect(page.getByRole('dialog').locator(':focus')).toHaveCount(1);
  expect(await isLocked()).toBe(true);
  await page.keyboard.press('Escape');
  await expect(shop.find('button', 'Filters')).toBeFocused();
});

test("an app's own tab bar passes axe, and works by keyboard", async ({ page, shop }) => {
  await shop.open('/catalog', { user: 'ada' });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('main'));
  expect(violations).toEqual([]);

  for (const [key, name] of [
    ['Tab', 'Browse'],
    ['ArrowRight', 'Saved'],
    ['End', 'Account'],
    ['ArrowRight', 'Browse'],
    ['ArrowLeft', 'Account'],
    ['Home', 'Browse'],
  ]) {
    await page.keyboard.press(key);
    await expect(shop.find('tab', name)).toBeFocused();
    await expect(shop.find('tab', name)).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('tabpanel')).toHaveAccessibleName(name);
  }
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tabpanel')).toBeFocused();

  await shop.click('Search');
  await shop.find('tab', 'Browse').press('Space');
  await shop.shows('Catalog', '/catalog');
});

test('an arrow onto a private tab opens sign-in, and Back returns to the tab bar', async ({
  page,
  shop,
}) => {
  await shop.open('/saved');
  await shop.find('tab', 'Saved').press('ArrowRight');
  await shop.shows('Sign in', shop.signInFor('/account'));
  await expect(shop.find('heading', 'Sign in')).toBeFocused();
  await shop.go(-1);
  await shop.shows('Saved', '/saved');
  await expect(page.getByRole('tablist').locator(':focus')).toHaveCount(1);
});

for (const whenHidden of ['keep', 'freeze', 'unmount']) {
  test(`focus follows pushes across stacks and Back across tabs, under '${whenHidden}'`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { duration: 50, tabs: { whenHidden, backBehavior: 'initial' } });
    await shop.find('link', 'Cart').press('Enter');
    await shop.shows('Cart', '/cart');
    await expect(shop.find('heading', 'Cart')).toBeFocused();
    await shop.go(-1);
    await expect(shop.find('link', 'Cart')).toBeFocused();

    await shop.find('link', 'Saved item').press('Enter');
    await shop.shows('Item 2', '/saved/2');
    await expect(shop.find('heading', 'Item 2')).toBeFocused();
    await shop.go(-1);
    await expect(shop.find('heading', 'Saved')).toBeFocused();
    await shop.go(-1);
    await shop.shows('Catalog', '/catalog');
    await expect(page.locator('[data-stack-screen=catalog] :focus')).toHaveCount(1);
  });
}
