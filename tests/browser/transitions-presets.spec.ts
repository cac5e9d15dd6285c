import { expect, test } from './support';
import { boxOf, finish, opacityOf, openPaused, screenOf, windTo } from './support/stills';

test.beforeEach(({ page }) => openPaused(page, '/transitions'));

const push = (page, preset) =>
  page.evaluate(
    (name) => void stack.push('b', {}, { transition: stackway[name], easing: 'linear' }),
    preset,
  );
const pop = (page) => page.evaluate(() => void stack.pop());

test('a screen slides in from each side and corner, and leaves the same way', async ({ page }) => {
  const sides = {
    Top: [0, -400],
    Right: [195, 0],
    Bottom: [0, 400],
    Left: [-195, 0],
    TopLeft: [-195, -400],
    TopRight: [195, -400],
    BottomLeft: [-195, 400],
    BottomRight: [195, 400],
  };
  for (const [side, halfWay] of Object.entries(sides)) {
    for (const move of [() => push(page, `slideFrom${side}`), () => pop(page)]) {
      await move();
      await windTo(page, 0.5);
      expect(await boxOf(screenOf(page, 'b')), side).toEqual([...halfWay, 390, 800]);
      await finish(page);
    }
  }
});

test('in right-to-left text a shared axis mirrors, and a named side does not', async ({ page }) => {
  await page.evaluate(() => (document.dir = 'rtl'));
  for (const [preset, x] of [
    ['sharedAxisX', -15],
    ['slideFromRight', 195],
  ]) {
    await push(page, preset);
    await windTo(page, 0.5);
    expect((await boxOf(screenOf(page, 'b')))[0]).toBe(x);
    await pop(page);
    await finish(page);
  }
});

test('a shared axis fades one screen out before the other comes in', async ({ page }) => {
  await push(page, 'sharedAxisY');
  const opacities = () => Promise.all(['a', 'b'].map((name) => opacityOf(screenOf(page, name))));
  await windTo(page, 0.25);
  expect(await opacities()).toEqual([0.25, 0]);
  await windTo(page, 2 / 3);
  expect(await opacities()).toEqual([0, 0.5]);
  expect((await boxOf(screenOf(page, 'a')))[1]).toBe(-20);
  expect((await boxOf(screenOf(page, 'b')))[1]).toBe(10);
});

test.describe('the circular reveal', () => {
  test.beforeEach(({ page }) =>
    page.evaluate(() => {
      window.onOpen = () => stack.push('b', {}, { transition: 'reveal' });
    }),
  );

  /** `[radius, x, y]` in pixels. */
  async function circleAt(page, share) {
    await windTo(page, share);
    const clip = await screenOf(page, 'b').evaluate((screen) => getComputedStyle(screen).clipPath);
    const [radius, x = 50, y = 50] = clip.match(/[\d.]+/g).map(Number);
    return [radius, x * 3.9, y * 8].map(Math.round);
  }

  test('grows from a tap to the far corner, and shrinks back to it', async ({ page }) => {
    await page.touchscreen.tap(50, 610);
    expect(await circleAt(page, 0)).toEqual([0, 50, 610]);
    expect(await circleAt(page, 0.999)).toEqual([Math.ceil(Math.hypot(340, 610)), 50, 610]);
    await finish(page);
    await expect(screenOf(page, 'b')).toHaveCSS('clip-path', 'none');

    await page.getByRole('button', { name: 'Back' }).tap();
    expect(await circleAt(page, 0.999)).toEqual([0, 50, 610]);
  });

  test('grows from the middle of a button that a key pressed', async ({ page }) => {
    await page.getByRole('button', { name: 'Open from a' }).press('Enter');
    expect(await circleAt(page, 0)).toEqual([0, 100, 620]);
  });

  test('remembers the press while the screen loads its data', async ({ page }) => {
    await page.evaluate(() => {
      window.onOpen = () => setTimeout(() => stack.push('b', {}, { transition: 'reveal' }));
    });
    await page.mouse.click(60, 630);
    expect(await circleAt(page, 0)).toEqual([0, 60, 630]);
  });

  test('grows from the middle when nothing was pressed', async ({ page }) => {
    await page.evaluate(() => void window.onOpen());
    expect(await circleAt(page, 0)).toEqual([0, 195, 400]);
  });

  test('still follows the press when it is extended and timed', async ({ page }) => {
    await page.evaluate(() => {
      const transition = stackway.defineTransition({
        extends: stackway.circularReveal(),
        front: { opacity: [0.5, 1] },
        timing: { front: { clipPath: { delay: 225 } } },
      });
      window.onOpen = () => stack.push('b', {}, { transition });
    });
    await page.mouse.click(60, 630);
    expect(await circleAt(page, 0.5)).toEqual([0, 60, 630]);
    expect(await opacityOf(screenOf(page, 'b'))).toBeGreaterThan(0.75);
  });
});

test('a move between groups uses the group transition, there and back', async ({ page }) => {
  const startOf = async (name, move, share) => {
    await page.evaluate(move);
    await windTo(page, share);
    const [x, y] = await boxOf(screenOf(page, name));
    await finish(page);
    return [x, y];
  };
  expect(await startOf('signIn', () => void stack.push('signIn'), 0)).toEqual([0, 800]);
  expect(await startOf('signUp', () => void stack.push('signUp'), 0)).toEqual([390, 0]);
  expect(await startOf('signUp', () => void stack.popToRoot(), 0.999)).toEqual([0, 800]);
});
