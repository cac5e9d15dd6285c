import type { Page } from '@playwright/test';
import { expect, test } from './support/lab';

const running = (page: Page) => page.evaluate(() => [...lab.record.running].sort());

test('a kept screen goes on rendering while covered', async ({ app, page }) => {
  await app.open({ initial: ['a', 'b'] });
  await page.evaluate(() => lab.record.bump.a!());
  await expect(app.screen('a')).toContainText('Count 1');
});

test('a frozen screen renders nothing until shown, and loses nothing', async ({ app, page }) => {
  await app.open({ initial: 'widgets', options: { whenCovered: 'freeze' } });
  await page.getByTestId('carousel').evaluate((element) => element.scrollTo(400, 0));
  await app.scrollTo('widgets', 700);
  await app.button('Open 9').click();
  await expect(page.getByText('row 9 of widgets')).toBeVisible();
  await app.finish();

  const renders = await page.evaluate(async () => {
    const before = lab.record.renders.widgets!;
    lab.record.bump.widgets!();
    await lab.call('push c').then(lab.finish);
    return lab.record.renders.widgets! - before;
  });
  expect(renders).toBe(0);
  expect(await running(page)).toEqual(['b', 'c', 'widgets']);

  await app.call('popToRoot');
  await expect(app.button('Count 1')).toBeAttached();
  await expect(app.button('Open 9')).toBeFocused();
  await expect(app.scroller('widgets')).toHaveJSProperty('scrollTop', 700);
  await expect(page.getByTestId('carousel')).toHaveJSProperty('scrollLeft', 400);
  await app.finish();
  await app.expectRest(['widgets']);
  expect(await running(page)).toEqual(['widgets']);
});

test('a screen unmounts once out of view, and comes back with its scroll and screen state', async ({
  app,
  page,
}) => {
  await app.open({ initial: 'widgets', options: { whenCovered: 'unmount' } });
  await app.button('Count 0').click();
  await page.getByLabel('Note').fill('Milk');
  await page.getByTestId('carousel').evaluate((element) => element.scrollTo(400, 0));
  await app.scrollTo('widgets', 700);
  await app.call('push b');
  expect(await running(page)).toEqual(['b', 'widgets']);
  await app.finish();
  await app.expectRest(['widgets', 'b'], ['b']);

  await app.call('pop');
  await expect(app.scroller('widgets')).toHaveJSProperty('scrollTop', 700);
  await expect(page.getByTestId('carousel')).toHaveJSProperty('scrollLeft', 400);
  await expect(app.screen('widgets').getByLabel('Note')).toHaveValue('Milk');
  await expect(app.button('Count 0')).toBeAttached();
  await expect(page.getByRole('heading', { name: 'Page widgets' })).toBeFocused();
});

for (const options of [{ maxMounted: 1 }, { whenCovered: 'freeze' }]) {
  test(`with ${JSON.stringify(options)}, a swipe reveals the screen as it was left`, async ({
    app,
    page,
    finger,
  }) => {
    await app.open({ options });
    await page.getByLabel('Note').fill('Milk');
    await app.scrollTo('a', 700);
    await app.go('push b');
    await app.scrollTo('b', 200);

    for (const ending of ['cancel', 'end'] as const) {
      await expect(page.getByText('Page a')).toBeHidden();
      await finger.start({ x: 10, y: 400 });
      await finger.move({ x: 244 }, { steps: 3 });
      await expect.poll(app.places).toEqual({ a: -47, b: 234 });
      await expect(app.scroller('a')).toHaveJSProperty('scrollTop', 700);
      await expect(app.scroller('b')).toHaveJSProperty('scrollTop', 200);
      await expect(app.screen('a').getByLabel('Note')).toHaveValue('Milk');
      await finger[ending]();
      await app.finish();
    }
    await app.expectRest(['a']);
  });
}

test('a cancelled swipe over a sleeping form leaves focus alone', async ({ app, finger }) => {
  await app.open({ initial: ['form', 'b'], options: { maxMounted: 1 } });
  await app.button('Next').focus();
  await finger.swipe({ x: 10, y: 400 }, { x: 100 }, { duration: 3000, steps: 3 });
  await expect.poll(app.events).toEqual(['cancel pop']);
  await app.expectRest(['form', 'b'], ['b']);
  await expect(app.button('Next')).toBeFocused();
});

test('maxMounted keeps the top screens, and any with a leave guard', async ({ app }) => {
  await app.open({ options: { maxMounted: 2 } });
  await app.go('push guarded', 'push b', 'push c', 'push d');
  const names = ['a', 'guarded', 'b', 'c', 'd'];
  await app.expectRest(names, ['guarded', 'c', 'd']);
  await app.go('popToRoot');
  await app.expectRest(names, ['guarded', 'c', 'd']);
  await app.go('pop');
  await app.expectRest(names.slice(0, -1), ['guarded', 'b', 'c']);
});

test('a frozen screen keeps its leave guard', async ({ app }) => {
  await app.open({ initial: ['a', 'guarded', 'b'], options: { whenCovered: 'freeze' } });
  await expect(app.scroller('guarded')).toHaveCSS('display', 'none');
  await app.go('popToRoot');
  expect(await app.events()).toEqual(['cancel popToRoot']);
});

test("a screen's portal stays put as it scrolls, and moves, hides and leaves with it", async ({
  app,
  page,
}) => {
  await app.open({ initial: ['a', 'menu'] });
  const menu = page.getByText('Rename');
  const box = (await menu.boundingBox())!;
  await app.scrollTo('menu', 500);
  await menu.click();
  expect(await menu.boundingBox()).toEqual(box);

  await app.go('push b');
  await expect(menu).toBeHidden();
  await app.go('pop');
  await app.call('pop');
  await app.seek(0.5);
  expect((await menu.boundingBox())!.x).toBeCloseTo(box.x + 195, 0);
  await app.finish();
  await expect(menu).toHaveCount(0);
});
