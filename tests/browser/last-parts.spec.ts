import { backOut } from 'framer-motion';
import { expect, test } from './split-app';

const form = (count) => ({ name: 'form', params: { count } });
const bottomOf = (locator) =>
  locator.evaluate((element) => Math.round(element.getBoundingClientRect().bottom));
const endsAt = (locator, y) => expect.poll(() => bottomOf(locator), { intervals: [20] }).toBe(y);

// A desktop browser has no keyboard to show, so its viewport is made to report one.
const showKeyboard = (page, height) =>
  page.evaluate((height) => {
    const value = innerHeight - height;
    Object.defineProperty(visualViewport, 'height', { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);

test.describe('the footer', () => {
  const footerIn = (page) => page.locator('[data-stack-footer]');

  test('stays at the bottom as a short form grows long, and submits it', async ({ app, page }) => {
    await app.open({ initial: form(9) });
    for (const count of [9, 12, 15, 18]) {
      await expect(page.getByRole('textbox')).toHaveCount(count);
      await endsAt(footerIn(page), 800);
      await app.button('Add').click();
    }
    await app.scroller('form').evaluate((scroller) => scroller.scrollTo({ top: 200 }));
    await endsAt(footerIn(page), 800);
  });

  for (const style of [{ display: 'grid' }, { marginTop: 1500 }, { marginBottom: 1500 }]) {
    test(`stays there in a form with ${JSON.stringify(style)}`, async ({ app, page }) => {
      await app.open({ initial: { name: 'form', params: { count: 20, style } } });
      for (const top of [0, 200, 5000]) {
        await app.scroller('form').evaluate((scroller, top) => scroller.scrollTo({ top }), top);
        await endsAt(footerIn(page), 800);
      }
    });
  }

  test('hides no field that takes focus', async ({ app, page }) => {
    await app.open({ initial: form(40) });
    await page.getByLabel('Field 13').focus();
    await page.keyboard.press('Tab');
    const { y } = await footerIn(page).boundingBox();
    expect(await bottomOf(page.getByLabel('Field 14'))).toBeLessThanOrEqual(y);
  });

  for (const count of [2, 12, 40]) {
    test(`keeps above the keyboard, with ${count} fields`, async ({ app, page }) => {
      await app.open({ initial: form(count) });
      const last = page.getByRole('textbox').last();
      await last.focus();
      await showKeyboard(page, 400);
      await endsAt(footerIn(page), 400);
      expect(await bottomOf(last)).toBeLessThanOrEqual((await footerIn(page).boundingBox()).y);
      await showKeyboard(page, 0);
      await endsAt(footerIn(page), 800);
    });
  }

  test('keeps clear of the safe area once, on a page and in a sheet', async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
    await app.open({ initial: form(2) });
    await endsAt(app.button('Add'), 800 - 34 - 10);
    await page.evaluate(() => {
      const modal = { variant: 'sheet', snapPoints: [0.5] };
      split.stack.push('form', { count: 1 }, { modal, instant: true });
    });
    await endsAt(page.getByRole('dialog').getByText('Add'), 800 - 34 - 10);
  });

  test('sticks to the window where the page scrolls, which is then the scroller', async ({
    app,
    page,
  }) => {
    await app.open({ initial: form(40) });
    const scroller = await app.scroller('form').elementHandle();
    expect(
      await page.evaluate((own) => split.scrollers[0] === null && split.scroller === own, scroller),
    ).toBe(true);

    await page.addStyleTag({ content: 'html, body, #root { height: auto !important }' });
    await page.waitForFunction(() => split.scroller === document.documentElement);
    await page.evaluate(() => scrollTo({ top: 300 }));
    await endsAt(footerIn(page), 800);
  });
});

test("a header's words name its buttons, and only the arrow mirrors", async ({ app, page }) => {
  await app.open({ initial: ['list', form(1)] });
  await page.evaluate(() => (document.dir = 'rtl'));
  await expect(app.button('Shop')).toHaveCSS('scale', 'none');
  await expect(app.button('Shop').locator('svg')).toHaveCSS('scale', '-1 1');
  await page.evaluate(
    () => void split.stack.push('form', { count: 0 }, { modal: true, instant: true }),
  );
  await app.press('Done');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test("one class of the app's still beats the stylesheet", async ({ app, page }) => {
  await app.open({ initial: ['list', 'sender'] });
  await page.addStyleTag({
    content: '.mine { scale: 2; scroll-margin-bottom: 9px; position: relative }',
  });
  const header = app.screen('sender').locator('[data-stack-header]');
  await page.evaluate(() => (document.dir = 'rtl'));
  for (const each of [header, app.button('Back')])
    await each.evaluate(({ classList }) => classList.add('mine'));
  await app.button('Back').focus();
  await expect(app.button('Back')).toHaveCSS('scale', '2');
  await expect(app.button('Back')).toHaveCSS('scroll-margin-bottom', '9px');
  await page.emulateMedia({ media: 'print' });
  await expect(header).toHaveCSS('position', 'relative');
});

test('a function shapes the transition', async ({ app }) => {
  await app.open({ bends: true });
  await app.button('Open 1').click();
  for (const share of [0.2, 0.6]) {
    await app.seek(share);
    expect((await app.boxes()).note[0]).toBe(Math.round(390 * (1 - backOut(share))));
  }
});

test('`instant` skips the push, and the pop still plays', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => split.stack.push('sender', {}, { instant: true }).finished);
  await app.button('Back').click();
  await app.seek(0.5);
  expect((await app.boxes()).sender).toEqual([195, 390]);
});

test('`animateInitial` plays the first screen, and takes no focus', async ({ app, page }) => {
  await app.open({ animateInitial: true });
  await app.seek(0.5);
  await app.shows({ list: [195, 390] });
  await expect(app.screen('list')).toHaveAttribute('data-status', 'entering');
  await app.finish();
  await app.shows({ list: [0, 390] });
  await expect(page.locator('body')).toBeFocused();
});
