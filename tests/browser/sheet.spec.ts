import { expect, test } from './support';
import { boxOf, button, namesOf, openModal, panelOf, rest, seek, SLOW } from './support/modal';

// The window is 800 px high, and a sheet leaves 16 px above itself.
const [HALF, FULL] = [408, 16];
const SNAPS = 'variant=sheet&to=long&snaps=0.5,1';
const SLOWLY = { duration: 2000, steps: 6 };
const FLICK = { duration: 60, steps: 4 };

const topOf = async (page) => Math.round((await boxOf(panelOf(page))).y);
const expectTop = (page, top) => expect.poll(() => topOf(page)).toBe(top);
const scrollerOf = (page) => panelOf(page).locator('[data-stack-scroller]');
const scrollTopOf = (page) => scrollerOf(page).evaluate(({ scrollTop }) => scrollTop);

async function expectRestAt(page, top) {
  await rest(page);
  await expectTop(page, top);
  await expect(panelOf(page)).toHaveCSS('translate', 'none');
}

test('a sheet follows the finger, and springs back from a short drag', async ({ page, finger }) => {
  await openModal(page, 'variant=sheet');
  const top = await topOf(page);
  await finger.start({ x: 300, y: top + 30 });
  await finger.move({ y: top + 90 }, SLOWLY);
  await expectTop(page, top + 60);
  await finger.move({ y: top - 100 }, SLOWLY);
  await expectTop(page, top);
  await finger.move({ y: top + 90 }, SLOWLY);
  await finger.end();
  await expectRestAt(page, top);
});

for (const [name, distance, pace] of [
  ['a drag past half its height', 180, SLOWLY],
  ['a short flick', 60, FLICK],
]) {
  test(`${name} dismisses a sheet`, async ({ page, finger }) => {
    const panel = await openModal(page, 'variant=sheet');
    const y = (await topOf(page)) + 30;
    await finger.swipe({ x: 300, y }, { y: y + distance }, pace);
    await expect(panel).toHaveCount(0);
    await expect(button(page, 'Open')).toBeFocused();
  });
}

test('a cancelled touch, or a flick back up, keeps the sheet', async ({ page, finger }) => {
  await openModal(page, 'variant=sheet');
  const top = await topOf(page);
  await finger.start({ x: 300, y: top + 10 });
  await finger.move({ y: top + 220 }, SLOWLY);
  await finger.cancel();
  await expectRestAt(page, top);

  await finger.start({ x: 300, y: top + 10 });
  await finger.move({ y: top + 220 }, SLOWLY);
  finger.hold();
  await finger.move({ y: top + 170 }, FLICK);
  await finger.end();
  await expectRestAt(page, top);
});

test('a drag moves between snap points, and the sheet keeps its foot', async ({ page, finger }) => {
  const panel = await openModal(page, SNAPS);
  await expectTop(page, HALF);
  await finger.start({ x: 300, y: 700 });
  await finger.move({ y: 450 }, SLOWLY);
  await expectTop(page, HALF - 250);
  expect((await boxOf(panel)).height).toBe(800 - HALF + 250);
  await finger.end();
  await expectRestAt(page, FULL);
  expect(await scrollTopOf(page)).toBe(0);

  await finger.swipe({ x: 300, y: 200 }, { y: 260 }, FLICK);
  await expectRestAt(page, HALF);
  await page.setViewportSize({ width: 390, height: 416 });
  await expectTop(page, 216);
});

test('at its tallest, the content scrolls both ways and the sheet stays', async ({
  page,
  finger,
}) => {
  await openModal(page, 'variant=sheet&to=long&snaps=1,0.5');
  await finger.swipe({ x: 300, y: 700 }, { y: 300 }, SLOWLY);
  await expect.poll(() => scrollTopOf(page)).toBeGreaterThan(300);
  await finger.swipe({ x: 300, y: 300 }, { y: 500 }, SLOWLY);
  await expect.poll(() => scrollTopOf(page)).toBeLessThan(300);
  await expectRestAt(page, FULL);

  // The header drags the sheet wherever the content is.
  await finger.swipe({ x: 100, y: 60 }, { y: 400 }, SLOWLY);
  await expectRestAt(page, HALF);
});

test('a scroll that reaches the top hands over to the drag', async ({ page, finger }) => {
  await openModal(page, 'variant=sheet&to=long&snaps=1,0.5');
  await scrollerOf(page).evaluate((scroller) => scroller.scrollTo(0, 60));
  await finger.start({ x: 300, y: 150 });
  await finger.move({ y: 300 }, SLOWLY);
  await expect.poll(() => scrollTopOf(page)).toBe(0);
  await finger.move({ y: 650 }, { duration: 3000, steps: 14 });
  await expect.poll(() => topOf(page)).toBeGreaterThan(250);
  finger.hold();
  await finger.end();
  await expectRestAt(page, HALF);
});

test('a mouse drags by the handle, and not by the content', async ({ page }) => {
  await openModal(page, SNAPS);
  await page.mouse.move(300, 700);
  await page.mouse.down();
  await page.mouse.move(300, 500, { steps: 3 });
  expect(await topOf(page)).toBe(HALF);
  await page.mouse.up();
  await page.mouse.click(300, 700);

  await page.mouse.move(195, HALF + 10);
  await page.mouse.down();
  await page.mouse.move(195, 60, { steps: 3 });
  await page.mouse.up();
  await expectRestAt(page, FULL);
});

test('the handle steps through the snap points by keyboard', async ({ page }) => {
  await openModal(page, SNAPS);
  await button(page, 'Resize').press('Enter');
  await expectRestAt(page, FULL);
  await page.keyboard.press('Enter');
  await expectRestAt(page, HALF);
});

test('a field keeps its own gestures', async ({ page, finger }) => {
  await openModal(page, 'variant=sheet');
  const { x, y } = await boxOf(page.getByLabel('Note'));
  await finger.swipe({ x: x + 20, y: y + 5 }, { y: y + 100 }, FLICK);
  expect(await namesOf(page)).toEqual(['first']);
});

test('a sheet that is dragged away leaves from there, and can open again', async ({
  page,
  finger,
}) => {
  await openModal(page, SNAPS);
  await finger.start({ x: 300, y: 450 });
  await finger.move({ y: 600 }, SLOWLY);
  await expectTop(page, HALF + 150);
  await page.evaluate((slow) => void window.stack.dismiss(slow), SLOW);
  await seek(page, 0);
  expect(await topOf(page)).toBe(HALF + 150);

  await page.evaluate(() => void window.stack.push('first'));
  await expectRestAt(page, HALF);
});
