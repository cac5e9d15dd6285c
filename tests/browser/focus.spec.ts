import { expect, test } from './support/lab';

test('the first load takes no focus', async ({ app, page }) => {
  await app.open({ initial: ['a', 'b'] });
  await expect(page.locator('body')).toBeFocused();
});

test('focus goes to the heading at once, and returns to the opener', async ({ app, page }) => {
  await app.open();
  await app.button('Open 3').press('Enter');
  await expect(page.getByRole('heading', { name: 'Page b' })).toBeFocused();
  await app.finish();
  await app.button('Open 5').press('Enter');
  await app.finish();
  await app.button('Back').press('Enter');
  await expect(app.button('Open 5')).toBeFocused();
  await app.go('replace c', 'push d', 'popToRoot');
  await expect(app.button('Open 3')).toBeFocused();
});

test('focus stays on an autofocus field, and with no heading goes to the screen', async ({
  app,
  page,
}) => {
  await app.open();
  await app.go('push form');
  await expect(page.getByLabel('Name')).toBeFocused();
  await app.go('push plain');
  await expect(app.screen('plain')).toBeFocused();
});

test('if the opener is gone or disabled, focus goes to the heading', async ({ app, page }) => {
  await app.open();
  for (const [name, method] of [
    ['Open 1', 'remove'],
    ['Open 2', 'toggleAttribute'],
  ] as const) {
    const opener = (await app.button(name).elementHandle())!;
    await opener.press('Enter');
    await opener.evaluate((button, method) => button[method]('disabled'), method);
    await app.go('pop');
    await expect(page.getByRole('heading', { name: 'Page a' })).toBeFocused();
  }
});

test('Tab and the accessibility tree reach only the top screen', async ({ app, page }) => {
  await app.open({ field: true });
  await app.call('push b');
  await expect(page.getByRole('heading')).toHaveText(['Page b']);
  await page.keyboard.press('Shift+Tab');
  await expect(app.screen('b').getByText('Back')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByLabel('Search')).toBeFocused();
});

test('someone typing outside keeps focus, and a live region names the screen', async ({
  app,
  page,
}) => {
  await app.open({ field: true });
  const region = app.outlet.locator('> [aria-live=polite]');
  await page.getByLabel('Search').focus();
  for (const [line, spoken] of [
    ['push titled', 'Your order'],
    ['push b', 'Page b'],
    ['replace plain', 'plain'],
    ['popToRoot', 'Page a'],
  ]) {
    await app.go(line!);
    await expect(region).toHaveText(spoken!);
    await expect(page.getByLabel('Search')).toBeFocused();
  }

  await page.getByRole('textbox', { name: 'Note' }).focus();
  await app.go('push b');
  await expect(page.getByRole('heading', { name: 'Page b' })).toBeFocused();
  await expect(region).toBeEmpty();
});

test('going back to a nested stack returns focus into it', async ({ app }) => {
  await app.open({ initial: 'nested' });
  await app.button('Open 4').focus();
  await app.go('push b', 'pop');
  await expect(app.screen('y').getByText('Open 4', { exact: true })).toBeFocused();
});
