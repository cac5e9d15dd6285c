import { MODES, URL_MODES, expect, test } from './shop-app';

const DEEP_LINK = '/account/billing/7?from=mail#total';

const takePrivateRenders = (page) => page.evaluate(() => window.privateRenders.splice(0));

for (const mode of URL_MODES) {
  for (const reloads of [false, true]) {
    const after = reloads ? 'a reload of the form' : 'sign-in';
    test(`${mode}: a deep link comes back whole after ${after}, and Back skips the form`, async ({
      page,
      shop,
    }) => {
      await shop.open(DEEP_LINK, { mode });
      await shop.shows('Sign in', shop.signInFor(DEEP_LINK));
      expect(await takePrivateRenders(page)).toEqual([]);
      if (reloads) await page.reload();
      await shop.click('Continue');
      await shop.shows('Invoice 7', DEEP_LINK);
      await expect(shop.find('heading', 'Invoice 7')).toBeFocused();

      await expect(shop.find('button', 'Back')).toBeVisible();
      await shop.go(-1);
      await shop.shows('Profile', '/account');
      expect(await shop.place()).toBe(0);
    });
  }
}

for (const mode of MODES) {
  test(`${mode}: a link into a private tab carries on after sign-in`, async ({ shop }) => {
    await shop.open('/catalog', { mode, duration: 100, tabs: { backBehavior: 'initial' } });
    await shop.click('Last invoice');
    await shop.shows('Sign in', shop.signInFor('/account/billing/7'));
    await shop.click('Continue');
    await shop.shows('Invoice 7', '/account/billing/7');
    await expect(shop.find('heading', 'Invoice 7')).toBeFocused();
    await shop.go(-1);
    await shop.shows('Profile', '/account');
    await shop.go(-1);
    await shop.shows('Catalog', '/catalog');
  });

  test(`${mode}: after sign-out, Back, Forward and reload render no private screen`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { mode, user: 'ada', tabs: { backBehavior: 'history' } });
    await shop.click('Last invoice');
    await shop.click('Settings');
    await shop.click('Cart');
    await shop.go(-1);
    await shop.shows('Settings', '/settings');
    await shop.click('Sign out');
    await shop.shows('Sign in', shop.signInFor('/settings'));
    await expect(shop.find('heading', 'Sign in')).toBeFocused();
    await expect(page.locator('main')).not.toContainText(/Invoice|Profile|Settings/);
    expect(await takePrivateRenders(page)).toContain('settings');

    await shop.go(-1);
    await shop.shows('Catalog', '/catalog');
    await shop.go(1);
    await shop.shows('Sign in', shop.signInFor('/settings'));
    expect(await takePrivateRenders(page)).toEqual([]);
    await page.reload();
    await shop.shows('Sign in', shop.signInFor('/settings'));
    expect(await takePrivateRenders(page)).toEqual([]);
  });

  test(`${mode}: private entries from before a sign-out are checked on Forward`, async ({
    page,
    shop,
  }) => {
    await shop.open('/catalog', { mode, user: 'ada' });
    await shop.click('Last invoice');
    await shop.click('Settings');
    await shop.shows('Settings', '/settings');
    await shop.go(-(await shop.place()));
    await page.evaluate(() => sessionStorage.setItem('user', ''));
    await page.reload();
    await expect(shop.find('heading')).toHaveText(/Catalog|Sign in/);
    await page.evaluate(() => navigation.traverseTo(navigation.entries().at(-1).key).finished);
    await expect(shop.find('heading')).toHaveText('Sign in');
    expect(await takePrivateRenders(page)).toEqual([]);
  });
}

test('sign-out in a private tab moves focus to the form, and Back to a public tab', async ({
  shop,
}) => {
  await shop.open('/account/billing/7', { user: 'ada', duration: 100 });
  await shop.find('button', 'Sign out').press('Enter');
  await shop.shows('Sign in', shop.signInFor('/account/billing/7'));
  await expect(shop.find('heading', 'Sign in')).toBeFocused();
  await shop.click('Back');
  await shop.shows('Catalog', '/catalog');
  await expect(shop.find('heading', 'Catalog')).toBeFocused();
});

test('sign-out on a public screen stays there, and Back finds the private ones gone', async ({
  page,
  shop,
}) => {
  const entryIndex = () => page.evaluate(() => navigation.currentEntry.index);
  await shop.open('/catalog', { user: 'ada' });
  const first = await entryIndex();
  await shop.click('Last invoice');
  await shop.click('Settings');
  await shop.click('Cart');
  await takePrivateRenders(page);
  await shop.find('button', 'Sign out').press('Enter');
  await expect(page.locator('main')).not.toContainText(/Invoice|Profile|Settings/);
  await shop.shows('Cart', '/cart');
  // A sign-out mounts the screen's content anew, so the button that had focus is gone.
  await expect(shop.find('heading', 'Cart')).toBeFocused();
  // The address is the same before and after the browser has gone back past the private entries.
  await expect.poll(entryIndex).toBe(first + 1);

  await takePrivateRenders(page);
  await shop.go(-1);
  await shop.shows('Catalog', '/catalog');
  await shop.go(1);
  await shop.shows('Cart', '/cart');
  expect(await takePrivateRenders(page)).toEqual([]);
});
