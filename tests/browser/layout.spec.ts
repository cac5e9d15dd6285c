import { expect, test, type App } from './support/lab';

const WINDOW = { x: 0, y: 0, width: 390, height: 800 };
const rows = (name: string, rows: number) => ({ name, params: { rows } });
const heightOf = async (app: App) => Math.round((await app.outlet.boundingBox())!.height);

async function expectFullHeightPush(app: App) {
  expect(await app.outlet.boundingBox()).toEqual(WINDOW);
  await app.call('push c');
  await app.seek(0.5);
  for (const name of ['b', 'c']) {
    expect(await app.scroller(name).boundingBox()).toMatchObject({ y: 0, height: 800 });
    await expect(app.screen(name)).toHaveCSS('width', '390px');
    await expect(app.screen(name)).toHaveCSS('isolation', 'isolate');
  }
  await app.finish();
  await app.expectRest(['a', 'b', 'c']);
  await app.scrollTo('c', 500);
  await expect(app.scroller('c')).toHaveJSProperty('scrollTop', 500);
  await expect(app.outlet.locator('> [aria-live]')).toHaveCSS('clip-path', 'inset(50%)');
}

for (const [how, url] of [
  ['with the stylesheet', '/outlet'],
  ['with no stylesheet', '/outlet-bare'],
  ['under a strict CSP', '/outlet?csp'],
  ['under a strict CSP with no stylesheet', '/outlet-bare?csp'],
]) {
  test(`an outlet fills its parent and each screen scrolls, ${how}`, async ({ app }) => {
    await app.open({ initial: ['a', 'b'] }, url);
    await expectFullHeightPush(app);
  });
}

test('server HTML lays out under a strict CSP, before and after hydration', async ({
  app,
  page,
  expectConsole,
}) => {
  expectConsole(/inline style.*Content Security Policy/);
  await app.open({ initial: ['a', 'b'], served: true }, '/outlet?csp');
  expect(await app.scroller('b').boundingBox()).toEqual(WINDOW);
  await expect(app.screen('a')).toBeHidden();
  await page.evaluate(() => lab.hydrate());
  await page.waitForFunction(() => lab.record.running.size === 2);
  await expectFullHeightPush(app);
});

test("a style sets the outlet's size and place", async ({ app }) => {
  await app.open({ outlet: { style: { position: 'fixed', inset: '100px 20px', height: 300 } } });
  expect(await app.outlet.boundingBox()).toEqual({ x: 20, y: 100, width: 350, height: 300 });
});

for (const url of ['/outlet', '/outlet-bare']) {
  test(`a class sets the outlet's size and place, at ${url}`, async ({ app }) => {
    await app.open({ outlet: { className: 'pinned' } }, url);
    expect(await app.outlet.boundingBox()).toEqual({ x: 20, y: 100, width: 350, height: 300 });

    await app.open({ outlet: { className: 'short' } }, url);
    await app.call('push b');
    expect(await app.screen('a').boundingBox()).toMatchObject({ height: 200 });
    expect(await heightOf(app)).toBe(200);
  });
}

test('a class that sets no size leaves the outlet filling its parent', async ({ app }) => {
  await app.open({ outlet: { className: 'themed' } });
  expect(await app.outlet.boundingBox()).toEqual(WINDOW);
});

test('at rest, position: fixed is anchored to the window', async ({ app, page }) => {
  await app.open({ parent: 'card', options: { transition: 'scale' } });
  await app.go('push fixed', 'push b', 'pop');
  await app.expectRest(['a', 'fixed']);
  await expect(app.screen('fixed')).toHaveCSS('transform', 'none');
  expect(await page.getByTestId('fixed').boundingBox()).toEqual(WINDOW);
});

test('a fixed element holds its height on a scrolled screen that moves', async ({ app, page }) => {
  await app.open({ initial: ['a', 'fixed'] });
  await app.scrollTo('fixed', 600);
  await app.call('pop');
  await app.seek(0.5);
  expect(await page.getByTestId('fixed').boundingBox()).toMatchObject({ y: 0, height: 800 });
});

test('an autofocus field on an arriving screen scrolls nothing sideways', async ({ app, page }) => {
  await app.open();
  await app.call('push form');
  await page.keyboard.type('Ada');
  await expect(page.getByLabel('Name')).toHaveValue('Ada');
  expect(await app.places()).toEqual({ a: 0, form: 390 });
});

test('a covered screen keeps its state, scroll and measurements', async ({ app }) => {
  await app.open();
  await app.button('Count 0').click();
  await app.scrollTo('a', 700);
  await app.go('push b', 'push c');
  await expect(app.screen('a')).toBeHidden();
  await expect(app.scroller('a')).toHaveJSProperty('clientHeight', 800);
  await app.go('popToRoot');
  await expect(app.scroller('a')).toHaveJSProperty('scrollTop', 700);
  await expect(app.button('Count 1')).toBeAttached();
});

test.describe('in a card with no height', () => {
  for (const url of ['/outlet', '/outlet-bare']) {
    test(`the outlet morphs from one screen's height to the next, at ${url}`, async ({
      app,
      page,
    }) => {
      await app.open({ parent: 'card', initial: rows('a', 2) }, url);
      expect(await heightOf(app)).toBe(200);
      await page.evaluate(() => void lab.stack.push('b', { rows: 6 }));
      expect(await heightOf(app)).toBe(200);
      await app.seek(0.5);
      expect(await heightOf(app)).toBe(300);
      // Neither screen shows a scroll bar meanwhile.
      await expect(app.scroller('b')).toHaveJSProperty('clientHeight', 400);

      await app.call('pop');
      expect(await heightOf(app)).toBe(300);
      await app.seek(0.5);
      expect(await heightOf(app)).toBe(250);
      await expect(app.scroller('b')).toHaveJSProperty('clientHeight', 400);
      await app.finish();
      await app.expectRest(['a']);
      expect(await heightOf(app)).toBe(200);
    });
  }

  test('a card at the foot of a scrolled page shrinks with no jump', async ({ app, page }) => {
    await app.open({ natural: true, parent: 'article', initial: rows('a', 6) });
    await page.evaluate(() => scrollTo(0, 1e4));
    const { y } = (await app.outlet.boundingBox())!;
    await page.evaluate(() => void lab.stack.push('b', { rows: 0 }));
    expect(await app.scroller('a').boundingBox()).toMatchObject({ y, height: 400 });
    await app.seek(0.5);
    expect((await app.outlet.boundingBox())!.y).toBeCloseTo(y + 150, -0.5);
  });

  test('going back in a card that is wholly in view scrolls nothing', async ({ app, page }) => {
    await app.open({ natural: true, parent: 'article', initial: rows('a', 2) });
    await page.evaluate(() => scrollTo(0, 1e4));
    await page.evaluate(() => void lab.stack.push('b', { rows: 8 }));
    await app.finish();
    await page.evaluate(() => scrollTo(0, 300));
    await app.go('pop');
    expect(await page.evaluate(() => scrollY)).toBe(300);
  });
});

test.describe('where the page scrolls in place of the screen', () => {
  const topOf = async (app: App, name: string) => (await app.scroller(name).boundingBox())!.y;

  for (const length of [2, 60]) {
    test(`a push shows the top of ${length} rows, and a pop the opener`, async ({ app, page }) => {
      await app.open({ natural: true });
      await page.evaluate(() => scrollTo(0, 1200));
      await app.button('Open 30').focus();
      await page.evaluate((rows) => void lab.stack.push('b', { rows }), length);
      expect([await topOf(app, 'a'), await topOf(app, 'b')]).toEqual([-1200, 0]);
      await expect(page.getByText('row 35 of a')).toBeInViewport();
      await app.finish();
      await expect(page.getByText('Page b')).toBeInViewport();

      await page.evaluate(() => scrollTo(0, 2000));
      const left = await topOf(app, 'b');
      await app.call('pop');
      expect([await topOf(app, 'a'), await topOf(app, 'b')]).toEqual([-1200, left]);
      await app.finish();
      await app.expectRest(['a']);
      expect(await page.evaluate(() => scrollY)).toBe(1200);
      await expect(app.button('Open 30')).toBeFocused();
    });
  }

  test('the same holds with no transition, and after an interruption', async ({ app, page }) => {
    await app.open({ natural: true });
    await page.evaluate(() => scrollTo(0, 1200));
    await app.call('push b', { transition: 'none' });
    expect(await topOf(app, 'b')).toBe(0);
    await app.call('pop');
    expect(await topOf(app, 'a')).toBe(-1200);

    await app.call('push plain');
    await app.seek(0.5);
    await app.call('pop');
    expect([await topOf(app, 'a'), await topOf(app, 'plain')]).toEqual([-1200, 0]);
    await app.finish();
    expect(await topOf(app, 'a')).toBe(-1200);
  });

  test('a swipe reveals the screen beneath as it was left', async ({ app, page, finger }) => {
    await app.open({ natural: true });
    await page.evaluate(() => scrollTo(0, 1200));
    await app.go('push b');
    await page.evaluate(() => scrollTo(0, 300));
    await finger.start({ x: 10, y: 400 });
    await finger.move({ x: 300 }, { steps: 3 });
    await expect(app.outlet).toHaveAttribute('data-phase', 'swiping');
    expect([await topOf(app, 'a'), await topOf(app, 'b')]).toEqual([-1200, -300]);
    await finger.end();
    await app.expectRest(['a']);
    expect(await page.evaluate(() => scrollY)).toBe(1200);
  });

  test("the browser's Back returns to the opener too", async ({ app, page }) => {
    await app.open({ natural: true, history: true });
    await page.evaluate(() => scrollTo(0, 1200));
    await app.button('Open 30').click();
    await app.finish();
    await page.evaluate(() => scrollTo(0, 300));
    await page.goBack();
    await expect(app.outlet).toHaveAttribute('data-phase', 'popping');
    await app.places();
    expect([await topOf(app, 'a'), await topOf(app, 'b')]).toEqual([-1200, -300]);
    await app.finish();
    await page.goForward();
    await expect(app.outlet).toHaveAttribute('data-phase', 'pushing');
    await app.places();
    expect(await topOf(app, 'a')).toBe(-1200);
  });

  test('a scrolling pane around the outlet is treated as the page', async ({ app, page }) => {
    await app.open({ parent: 'pane', outlet: { style: { height: 'auto' } } });
    await page.locator('.pane').evaluate((pane) => pane.scrollTo(0, 900));
    await app.go('push b');
    expect(await topOf(app, 'b')).toBe(100);
    await app.go('pop');
    expect(await topOf(app, 'a')).toBe(-800);
  });

  test('someone typing elsewhere is not scrolled away', async ({ app, page }) => {
    await app.open({ natural: true, field: true });
    await page.getByLabel('Search').focus();
    await page.evaluate(() => scrollTo(0, 1200));
    await app.go('push b');
    expect(await page.evaluate(() => scrollY)).toBe(1200);
  });
});
