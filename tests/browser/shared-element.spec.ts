import { expect, test } from './support';
import {
  boxOf,
  expectRest,
  finish,
  opacityOf,
  openPaused,
  screenOf,
  windTo,
} from './support/stills';

const THUMB = [200, 400, 100, 100];
const HERO = [40, 100, 300, 200];
const HALF_WAY = [120, 250, 200, 150];

test.beforeEach(({ page }) => openPaused(page, '/shared-element?csp'));

const push = (page, params = { id: 1 }) =>
  page.evaluate((params) => void stack.push('photo', params), params);
const pop = (page) => page.evaluate(() => void stack.pop());
const flight = (page) => page.locator('[data-stack-flight]');
const scrollTo = (page, name, top) =>
  screenOf(page, name)
    .locator('[data-stack-scroller]')
    .evaluate((it, top) => it.scrollTo(0, top), top);

async function flightAt(page, share) {
  await windTo(page, share);
  return boxOf(flight(page));
}

async function openPhoto(page) {
  await push(page);
  await windTo(page, 0);
  await finish(page);
}

async function expectNoFlight(page) {
  await windTo(page, 0.5);
  await expect(flight(page)).toHaveCount(0);
  expect(await opacityOf(page.getByTestId('thumb'))).toBe(1);
  await finish(page);
}

test('a thumbnail flies to its place and back, in place of both real elements', async ({
  page,
}) => {
  await push(page);
  expect(await flightAt(page, 0)).toEqual(THUMB);
  expect(await flightAt(page, 0.5)).toEqual(HALF_WAY);
  await expect(flight(page)).toHaveCSS('border-radius', '10px');
  expect(await opacityOf(page.getByTestId('thumb'))).toBe(0);
  expect(await opacityOf(page.getByTestId('hero-100'))).toBe(0);
  await finish(page);
  expect(await opacityOf(page.getByTestId('hero-100'))).toBe(1);

  await pop(page);
  expect(await flightAt(page, 0)).toEqual(HERO);
  expect(await flightAt(page, 0.9999)).toEqual(THUMB);
  await finish(page);
  expect(await opacityOf(page.getByTestId('thumb'))).toBe(1);
});

test('the copy looks like its original, and takes nothing from it', async ({ page }) => {
  await push(page);
  await expect(flight(page).locator('b')).toHaveCSS('color', 'rgb(255, 200, 0)');
  await expect(page.locator('#caption')).toHaveCount(1);
  await expect(screenOf(page, 'grid').locator('input')).toBeChecked();
  await expect(page.locator('[data-stack-overlay]')).toHaveAttribute('inert');
});

test('a canvas flies with its drawing', async ({ page }) => {
  await push(page, { id: 2 });
  const alpha = await flight(page)
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('2d').getImageData(5, 5, 1, 1).data[3]);
  expect(alpha).toBe(255);
});

test('one inside another flies by itself, and shows once', async ({ page }) => {
  await page.evaluate(() => void stack.push('card', { top: 100 }, { transition: 'none' }));
  await expect(screenOf(page, 'card')).toBeVisible();
  await page.evaluate(() => void stack.push('card', { top: 400 }));
  const titlesIn = async (id) => {
    const titles = await page.locator(`[data-stack-flight=${id}]`).getByText('Title').all();
    return Promise.all(titles.map(opacityOf));
  };
  await windTo(page, 0.5);
  expect([await titlesIn('card'), await titlesIn('title')]).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test('a swipe finds it on a screen that was unmounted, where it was scrolled to', async ({
  page,
  finger,
}) => {
  await page.evaluate(
    () => void stack.replace('grid', {}, { whenCovered: 'unmount', transition: 'none' }),
  );
  await expectRest(page);
  await scrollTo(page, 'grid', 100);
  await openPhoto(page);
  await expect(screenOf(page, 'grid')).toHaveCount(0);
  await finger.start({ x: 10, y: 600 });
  await finger.move({ x: 205 }, { steps: 4 });
  await expect.poll(() => boxOf(flight(page))).toEqual([120, 200, 200, 150]);
});

test('it follows a swipe, and returns when the swipe is given up', async ({ page, finger }) => {
  await openPhoto(page);
  await finger.start({ x: 10, y: 600 });
  await finger.move({ x: 205 }, { steps: 4 });
  await expect.poll(() => boxOf(flight(page))).toEqual(HALF_WAY);
  await finger.cancel();
  expect(await flightAt(page, 0)).toEqual(HALF_WAY);
  expect(await flightAt(page, 0.9999)).toEqual(HERO);
  await finish(page);
});

test('it lands on the thumbnail when the swipe is let go', async ({ page, finger }) => {
  await openPhoto(page);
  await finger.swipe({ x: 10, y: 600 }, { x: 205 }, { steps: 4 });
  expect(await flightAt(page, 0)).toEqual(HALF_WAY);
  expect(await flightAt(page, 0.9999)).toEqual(THUMB);
  await finish(page);
});

test('a pop in mid-flight turns it round, and a new push turns it again', async ({ page }) => {
  await push(page);
  await windTo(page, 0.5);
  await pop(page);
  expect(await flightAt(page, 0)).toEqual(HALF_WAY);
  const midway = await flightAt(page, 0.5);
  expect(midway).toEqual([160, 325, 150, 125]);
  await push(page);
  expect(await flightAt(page, 0)).toEqual(midway);
  expect(await flightAt(page, 0.9999)).toEqual(HERO);
  await finish(page);
});

test('a third screen with the same id takes the flight over', async ({ page }) => {
  await push(page);
  await windTo(page, 0.5);
  await push(page, { id: 1, top: 500 });
  expect(await flightAt(page, 0)).toEqual(HALF_WAY);
  await windTo(page, 0.3);
  const pictures = await flight(page).locator('> *').all();
  expect(await Promise.all(pictures.map(opacityOf))).toEqual([0, 0.7, 0.3]);
  expect(await flightAt(page, 0.9999)).toEqual([40, 500, 300, 200]);
  await finish(page);
});

test('under a third screen with no partner, it fades into the real element', async ({ page }) => {
  await push(page);
  await windTo(page, 0.5);
  await push(page, { id: 9, top: 500 });
  await windTo(page, 0.75);
  expect(await opacityOf(flight(page).locator('..'))).toBe(0.25);
  expect(await opacityOf(page.getByTestId('hero-100'))).toBe(0.75);
  await finish(page);
});

test('with no partner, the screens move as usual', async ({ page }) => {
  await push(page, { id: 9 });
  await expectNoFlight(page);
});

test('an element that is scrolled away, or under the header, does not fly', async ({ page }) => {
  await scrollTo(page, 'grid', 470);
  await push(page);
  await expectNoFlight(page);
  await pop(page);
  await expectNoFlight(page);
});

test('one that is half under the header comes out from under it', async ({ page }) => {
  await scrollTo(page, 'grid', 400);
  await push(page);
  expect(await flightAt(page, 0)).toEqual([200, 0, 100, 100]);
  const [, , , header] = await boxOf(screenOf(page, 'grid').locator('[data-stack-header]'));
  await expect(flight(page).locator('..')).toHaveCSS(
    'clip-path',
    new RegExp(`^polygon.0px ${header}px`),
  );
});

test('it flies between the mirrored places in right-to-left text', async ({ page }) => {
  await page.evaluate(() => (document.dir = 'rtl'));
  await push(page);
  expect(await flightAt(page, 0)).toEqual([90, 400, 100, 100]);
  expect(await flightAt(page, 0.9999)).toEqual([50, 100, 300, 200]);
});

test('it finds its places in an outlet that is moved and scaled', async ({ page }) => {
  await page.locator('#root').evaluate(({ style }) => (style.transform = 'scale(0.5)'));
  const thumb = await boxOf(page.getByTestId('thumb'));
  await push(page);
  expect(await flightAt(page, 0)).toEqual(thumb);
});

test('it keeps the easing of a transition whose properties are timed', async ({ page }) => {
  await page.evaluate(() => {
    const timing = { front: { opacity: { delay: 100 } } };
    const transition = stackway.defineTransition({ extends: 'fade', timing });
    stack.push('photo', { id: 1 }, { transition, easing: 'steps(2)' });
  });
  expect(await flightAt(page, 0.7)).toEqual(HALF_WAY);
});

test('nothing flies under reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await push(page);
  await expectNoFlight(page);
});

test('nothing flies when there is no transition', async ({ page }) => {
  await page.evaluate(() => void stack.push('photo', { id: 1 }, { transition: 'none' }));
  await expect(page.getByTestId('hero-100')).toHaveCSS('opacity', '1');
  await expectRest(page);
});
