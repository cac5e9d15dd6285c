import { expect, test } from './support';
import { boxOf, finish, opacityOf, openPaused, screenOf, windTo } from './support/stills';

test.beforeEach(({ page }) => openPaused(page, '/transitions'));

const push = (page, definition, options = {}) =>
  page.evaluate(
    ([definition, options]) => {
      stack.push('b', {}, { transition: stackway.defineTransition(definition), ...options });
    },
    [definition, options],
  );
const pop = (page) => page.evaluate(() => void stack.pop());
const lengthOf = (locator) =>
  locator.evaluate((element) => element.getAnimations()[0].effect.getTiming().duration);

/** The upper screen's `[x, opacity]`. */
async function look(page, share?) {
  if (share !== undefined) await windTo(page, share);
  return [(await boxOf(screenOf(page, 'b')))[0], await opacityOf(screenOf(page, 'b'))];
}

const staggered = {
  front: { transform: ['translateX(400px)', 'translateX(0px)'], opacity: [0, 1] },
  backdrop: { opacity: [0, 1] },
  duration: 1000,
  easing: 'linear',
  timing: {
    front: { opacity: { duration: 400 }, transform: { delay: 200 } },
    backdrop: { opacity: { delay: 500, easing: 'steps(2)' } },
  },
};

test('each property keeps its own duration, delay and easing', async ({ page }) => {
  const shade = page.locator('[data-stack-shade]');
  await push(page, staggered);
  expect(await look(page, 0.1)).toEqual([400, 0.25]);
  expect(await look(page, 0.6)).toEqual([200, 1]);
  expect(await opacityOf(shade)).toBe(0);
  await windTo(page, 0.8);
  expect(await opacityOf(shade)).toBe(0.5);
  await finish(page);

  await pop(page);
  expect(await look(page, 0.4)).toEqual([200, 1]);
  expect(await look(page, 0.9)).toEqual([400, 0.25]);
  await finish(page);
});

test("a call's duration stretches the timing, and its easing fills the gaps", async ({ page }) => {
  const timing = { front: { opacity: { duration: 400, easing: 'linear' } } };
  await push(page, { ...staggered, timing }, { duration: 3000, easing: 'steps(2)' });
  expect(await look(page, 0.1)).toEqual([400, 0.25]);
  expect(await look(page, 0.6)).toEqual([200, 1]);
  expect(await lengthOf(screenOf(page, 'b'))).toBe(3000);
});

test('a delayed property with one keyframe ends on the value that it has anyway', async ({
  page,
}) => {
  const front = [{ opacity: 0.2, offset: 0 }];
  await push(page, { ...staggered, front, timing: { front: { opacity: { delay: 500 } } } });
  expect(await look(page, 0.4)).toEqual([0, 0.2]);
  expect(await look(page, 0.75)).toEqual([0, 0.6]);
});

test('a timed transition turns round from where it is', async ({ page }) => {
  await push(page, staggered);
  expect(await look(page, 0.3)).toEqual([350, 0.75]);
  await pop(page);
  expect(await look(page, 0)).toEqual([350, 0.75]);
  expect(await look(page, 0.4)).toEqual([370, 0.45]);
  await finish(page);
});

test('a swipe follows the finger, whatever the delays', async ({ page, finger }) => {
  await push(page, { extends: 'slide', timing: { front: { transform: { delay: 200 } } } });
  await finish(page);
  await finger.start({ x: 10, y: 300 });
  await finger.move({ x: 110 }, { steps: 4 });
  await expect.poll(() => look(page)).toEqual([100, 1]);
});

test('an extension adds to the keyframes of its preset', async ({ page }) => {
  await push(page, {
    extends: 'slide',
    front: { opacity: [0, 1] },
    behind: null,
    easing: 'linear',
  });
  expect(await look(page, 0.5)).toEqual([195, 0.5]);
  expect((await boxOf(screenOf(page, 'a')))[0]).toBe(0);
  expect(await opacityOf(page.locator('[data-stack-shade]'))).toBe(0.5);
});

test('keyframes can be a function of the element', async ({ page }) => {
  await page.evaluate(() => {
    const front = ({ offsetHeight }) => ({
      transform: [`translateX(${offsetHeight / 8}px)`, 'none'],
    });
    const timing = { front: { transform: { delay: 100 } } };
    stack.push('b', {}, { transition: stackway.defineTransition({ front, timing }) });
  });
  expect(await look(page, 0.2)).toEqual([100, 1]);
});

test('the way back can be another transition, with timing of its own', async ({ page }) => {
  await push(page, { extends: 'fade', back: staggered });
  await finish(page);
  await pop(page);
  expect(await look(page, 0.4)).toEqual([200, 1]);
});

test('the way back can be none', async ({ page }) => {
  await push(page, { extends: 'slide', back: 'none' });
  await finish(page);
  await pop(page);
  await expect(screenOf(page, 'b')).toHaveCount(0);
});

test("a dialog's panel and backdrop take their own timing", async ({ page }) => {
  await page.evaluate(() => void stack.push('b', {}, { modal: true }));
  await windTo(page, 0.25);
  expect(await opacityOf(page.locator('[data-stack-modal]'))).toBe(0);
  expect(await opacityOf(page.locator('[data-stack-backdrop]'))).toBe(0.5);
});

test('a spring overshoots, as one animation that needs no script', async ({ page }) => {
  const timing = await page.evaluate(() => stackway.spring({ stiffness: 200, damping: 12 }));
  await push(page, { extends: 'slide', ...timing });
  // A spring with these constants is furthest past its end, by 23%, after 245 ms.
  const [x] = await look(page, 245 / timing.duration);
  expect(x / 390).toBeCloseTo(-0.23, 2);
  expect(await lengthOf(screenOf(page, 'b'))).toBe(timing.duration);
  await finish(page);
});

test('a spring can drive one property', async ({ page }) => {
  const transform = await page.evaluate(() => stackway.spring({ stiffness: 200, damping: 12 }));
  const opacity = { duration: 490 };
  await push(page, { ...staggered, duration: 0, timing: { front: { transform, opacity } } });
  const [x, shown] = await look(page, 245 / transform.duration);
  expect(x / 400).toBeCloseTo(-0.23, 2);
  expect(shown).toBe(0.5);
});

test('an easing that the browser does not know is refused by name', async ({ page }) => {
  await expect(push(page, { easing: 'easeInOut' })).rejects.toThrow(/Bad easing \("easeInOut"\)/);
  await expect(screenOf(page, 'b')).toHaveCount(0);
});

test('right-to-left text mirrors a sideways move however it is written', async ({ page }) => {
  await page.evaluate(() => {
    document.dir = 'rtl';
    document.body.style.setProperty('--far', '400px');
  });
  for (const front of [
    { transform: ['translateX(calc(300px + 100px))', 'none'] },
    { transform: ['translate3d(var(--far), 0, 0)', 'none'] },
    { transform: ['translate(max(10px, calc(2 * 200px)), 0)', 'none'] },
  ]) {
    await push(page, { front, duration: 1000, easing: 'linear' });
    expect((await look(page, 0.25))[0]).toBe(-300);
    await finish(page);
    await pop(page);
    await finish(page);
  }
});
