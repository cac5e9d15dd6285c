import { expect, test } from './support';
import { boxOf, expectRest, opacityOf, screenOf } from './support/stills';

test.beforeEach(async ({ page }) => {
  await page.goto('/transitions');
  await expectRest(page);
  await page.evaluate(() => {
    window.calls = [];
    /** A callback that notes its call, makes a mess, and ends when the test says so. */
    window.held = (name) => (context) => {
      const { from, to, overlay, direction } = context;
      calls.push(`${name} ${from.dataset.stackScreen} ${to.dataset.stackScreen} ${direction}`);
      overlay.append(document.createElement('hr'));
      for (const screen of [from, to]) {
        Object.assign(screen.style, { filter: 'blur(1px)', overflow: 'hidden', zIndex: 7 });
        screen.animate({ rotate: '1deg' }, { duration: 1e6, fill: 'both' });
      }
      window.context = context;
      return new Promise((resolve) => (window.proceed = resolve));
    };
    window.pushWith = (definition) => {
      const transition = stackway.defineTransition({ timeout: 1e6, ...definition });
      stack.push('b', {}, { transition });
    };
  });
});

const pushHeld = (page) =>
  page.evaluate(() => pushWith({ leave: held('leave'), enter: held('enter') }));
const proceed = (page) => page.evaluate(() => window.proceed());
const expectCalls = (page, ...expected) =>
  expect.poll(() => page.evaluate(() => calls)).toEqual(expected);
const opacities = (page) => Promise.all(['a', 'b'].map((name) => opacityOf(screenOf(page, name))));
const stylesOf = (page, name) =>
  screenOf(page, name).evaluate(({ style }) =>
    Object.fromEntries([...style].map((key) => [key, style.getPropertyValue(key)])),
  );

test('leave runs, the screens swap, enter runs, and nothing is left', async ({ page }) => {
  const atRest = await stylesOf(page, 'a');
  await pushHeld(page);
  await expectCalls(page, 'leave a b forward');
  expect(await opacities(page)).toEqual([1, 0]);
  expect(await boxOf(page.locator('[data-stack-overlay]'))).toEqual([0, 0, 390, 800]);

  await proceed(page);
  await expectCalls(page, 'leave a b forward', 'enter a b forward');
  expect(await opacities(page)).toEqual([0, 1]);
  await expect(page.locator('[data-stack-outlet]')).toHaveAttribute('data-phase', 'pushing');

  await proceed(page);
  await expectRest(page);
  expect(await stylesOf(page, 'b')).toEqual(atRest);
  expect(await page.evaluate(() => context.signal.aborted)).toBe(true);
  await expect(screenOf(page, 'a')).toBeHidden();
  await expect(page.getByRole('heading', { name: 'b' })).toBeFocused();
});

test('a pop overtakes the callbacks, and calls them anew with its direction', async ({ page }) => {
  const atRest = await stylesOf(page, 'a');
  await pushHeld(page);
  await expectCalls(page, 'leave a b forward');
  await page.evaluate(() => {
    window.first = { context, proceed: window.proceed };
    stack.pop();
  });
  await expectCalls(page, 'leave a b forward', 'leave b a back');
  expect(await page.evaluate(() => first.context.signal.aborted)).toBe(true);
  await expect(page.locator('[data-stack-overlay]')).toHaveCount(1);

  await page.evaluate(() => first.proceed());
  await proceed(page);
  await expectCalls(page, 'leave a b forward', 'leave b a back', 'enter b a back');
  await proceed(page);
  await expectRest(page);
  expect(await stylesOf(page, 'a')).toEqual(atRest);
});

test('a single callback has both screens in view, with its own on top', async ({ page }) => {
  await page.evaluate(() => pushWith({ leave: held('leave') }));
  await expectCalls(page, 'leave a b forward');
  expect(await opacities(page)).toEqual([1, 1]);
  const [a, b] = await Promise.all(
    ['a', 'b'].map((name) => screenOf(page, name).evaluate((it) => +getComputedStyle(it).zIndex)),
  );
  expect(a).toBeGreaterThan(b);
});

test('a callback that throws is reported, and the stack moves on', async ({
  page,
  expectConsole,
}) => {
  expectConsole(/curtain stuck/);
  await page.evaluate(() => {
    const leave = (context) => {
      held('leave')(context);
      throw new Error('curtain stuck');
    };
    pushWith({ leave, enter: held('enter') });
  });
  await expectCalls(page, 'leave a b forward');
  await expectRest(page);
  await expect(screenOf(page, 'b')).toHaveCSS('opacity', '1');
  await expect(screenOf(page, 'b')).toHaveCSS('filter', 'none');
});

test('a callback that never ends is cut short', async ({ page, expectConsole }) => {
  expectConsole(/had not ended after 50 ms/);
  await page.evaluate(() => pushWith({ leave: held('leave'), enter: held('enter'), timeout: 50 }));
  await expectCalls(page, 'leave a b forward');
  await expectRest(page);
  await expect(screenOf(page, 'b')).toHaveCSS('opacity', '1');
});

test('a tab that is hidden does not wait for a callback', async ({ page }) => {
  await pushHeld(page);
  await expectCalls(page, 'leave a b forward');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expectRest(page);
});

test('an overtaken callback that awaits an animation ends quietly', async ({ page }) => {
  await page.evaluate(() => {
    pushWith({ enter: ({ to }) => to.animate({ opacity: [0, 1] }, 1e6).finished });
  });
  await expect(page.locator('[data-stack-overlay]')).toHaveCount(1);
  await page.evaluate(() => void stack.push('c'));
  await expectRest(page);
});

test("Motion's animate leaves no style behind", async ({ page }) => {
  const atRest = await stylesOf(page, 'a');
  await page.evaluate(async () => {
    pushWith({
      leave: ({ from }) => animate(from, { opacity: [1, 0], y: [0, -20] }, { duration: 0.05 }),
      enter: ({ to }) => animate(to, { opacity: [0, 1], scale: [2, 1] }, { duration: 0.05 }),
    });
    await stack.settled();
    await stack.pop(1, { transition: 'none' }).finished;
  });
  await expectRest(page);
  await expect.poll(() => stylesOf(page, 'a')).toEqual(atRest);
});

test('a swipe and its release call nothing', async ({ page, finger }) => {
  await page.evaluate(() => pushWith({ extends: 'slide', enter: () => calls.push('enter') }));
  await expectCalls(page, 'enter');
  await expectRest(page);
  await finger.swipe({ x: 10, y: 300 }, { x: 300 }, { steps: 4 });
  await expect(screenOf(page, 'b')).toHaveCount(0);
  await expectCalls(page, 'enter');
});

test('reduced motion calls nothing', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await pushHeld(page);
  await expect(screenOf(page, 'b')).toBeVisible();
  await expectRest(page);
  await expectCalls(page);
});
