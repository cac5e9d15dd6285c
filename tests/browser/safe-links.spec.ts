import { expect, test, type SafeApp } from './safe-app';

async function goToBank(app: SafeApp) {
  await app.open();
  await app.type('Search', 'tea');
  await app.click('Open checkout');
  await app.field('Address').fill('High Street');
  await app.click('Go to the bank');
  await app.shows('Other site');
}

test('leaveFor asks nothing, and the return on a new entry restores the stack, once', async ({
  app,
  page,
}) => {
  await goToBank(app);
  expect(app.prompts).toEqual([]);
  await page.goto('/safe/checkout?paid=1');
  await app.shows('Checkout', { Address: 'High Street' });
  expect(await app.allText()).toBe('teaHigh Street');
  await page.reload();
  await app.shows('Checkout', { Address: 'High Street' });

  await app.visitOtherSite();
  await page.goto('/safe/checkout');
  await app.shows('Checkout', { Address: '' });
});

test('Back from the other site ends leaveFor: the guard asks again, and a new entry starts afresh', async ({
  app,
  page,
}) => {
  await goToBank(app);
  await app.goToCached(-1);
  await app.shows('Checkout', { Address: 'High Street' });
  await app.visitOtherSite();
  expect(app.prompts).toEqual(['beforeunload']);
  await page.goto('/safe/checkout');
  await app.shows('Checkout', { Address: '' });
});

test('a link preloads only once the pointer rests on it, and forgets that when it leaves', async ({
  app,
  page,
}) => {
  const loads = () => page.evaluate(() => window.loads);
  const link = (id: number) => page.getByRole('link', { name: `Product ${id}` });
  await page.clock.install({ time: 0 });
  await app.open();
  await app.shows('Home');
  await page.clock.pauseAt(3_600_000);

  for (const id of [1, 2, 3]) {
    await link(id).hover();
    await page.clock.runFor(40);
  }
  expect(await loads()).toEqual([]);
  await page.clock.runFor(40);
  expect(await loads()).toEqual([3]);

  await page.mouse.move(0, 0);
  await page.clock.resume();
  await link(3).click();
  await app.shows('Product 3, load 2');
});
