import { expect, test } from './support';
import { boxOf, button, namesOf, openModal, panelOf, rest, seek, SLOW } from './support/modal';

const call = (page, action, ...args) =>
  page.evaluate(([action, args]) => void window.stack[action](...args), [action, args]);

const lookOf = (locator) =>
  locator.evaluate((element) => {
    const { opacity, transform } = getComputedStyle(element);
    return { opacity: Number(opacity), scale: new DOMMatrix(transform).a };
  });

const near = (value, digits = 0) => expect.closeTo(value, digits);

test('the shell morphs in width and height as the steps slide', async ({ page }) => {
  const panel = await openModal(page);
  const small = await boxOf(panel);
  expect(small.width).toBe(300);

  await call(page, 'push', 'second', {}, SLOW);
  await seek(page, 0.5);
  expect(await boxOf(panel)).toMatchObject({ width: near(325), height: near(small.height + 80) });
  expect((await boxOf(page.locator('[data-stack-screen=second]'))).x).toBeCloseTo(195, 0);

  // Turned round half way, it sets off from the size that it has.
  await call(page, 'pop', 1, SLOW);
  await expect(panel).toHaveAccessibleName('First');
  expect(await boxOf(panel)).toMatchObject({ width: near(325), height: near(small.height + 80) });
  await seek(page, 1);
  await rest(page);
  expect(await boxOf(panel)).toEqual(small);
});

test('a sheet with no snap points morphs to the height of each step', async ({ page }) => {
  const panel = await openModal(page, 'variant=sheet');
  const { y } = await boxOf(panel);
  await call(page, 'push', 'second', {}, SLOW);
  await seek(page, 0.5);
  expect(await boxOf(panel)).toMatchObject({ y: near(y - 80), width: 390 });
});

test('a swipe goes back a step within the dialog', async ({ page, finger }) => {
  const panel = await openModal(page);
  const small = await boxOf(panel);
  await button(page, 'Next').click();
  await rest(page);
  const { x, y } = await boxOf(panel);
  await finger.swipe({ x: x + 8, y: y + 250 }, { x: x + 280 }, { steps: 5 });
  await rest(page);
  expect(await namesOf(page)).toEqual(['first']);
  expect(await boxOf(panel)).toEqual(small);
});

for (const [transition, panelLook] of Object.entries({
  fade: { opacity: 0.25, scale: 1 },
  pop: { opacity: 0.25, scale: 0.955 },
  bubble: { opacity: 0.5, scale: 0.77 },
})) {
  test(`closing a ${transition} in mid-opening plays it back with no jump`, async ({ page }) => {
    const panel = panelOf(page);
    const backdrop = page.locator('[data-stack-backdrop]');
    const expectLook = async ({ opacity, scale }) => {
      expect(await lookOf(panel)).toEqual({ opacity: near(opacity, 2), scale: near(scale, 2) });
      expect(await lookOf(backdrop)).toEqual({ opacity: near(opacity, 2), scale: 1 });
    };

    await page.goto(`/modal?transition=${transition}`);
    await call(page, 'push', 'first', {}, SLOW);
    await seek(page, 0.25);
    await expectLook(panelLook);

    await call(page, 'dismiss');
    await expect(panel).toHaveAttribute('data-state', 'closing');
    await expectLook(panelLook);
    await seek(page, 0.5);
    expect((await lookOf(panel)).opacity).toBeCloseTo(panelLook.opacity / 2, 2);
    await expect(page.getByText('First')).toBeVisible();

    await seek(page, 1);
    await expect.poll(() => page.evaluate(() => window.events)).toEqual(['opening', 'closed']);
  });
}

test('a push while it closes opens the same shell again', async ({ page }) => {
  const panel = await openModal(page);
  await call(page, 'dismiss', SLOW);
  await seek(page, 0.5);
  await call(page, 'push', 'second');
  await rest(page);
  await expect(page.getByRole('heading', { name: 'Second' })).toBeFocused();
  await expect(panel.locator('[data-stack-screen]')).toHaveCount(1);
  await expect(panel).toHaveCSS('transform', 'none');

  await page.keyboard.press('Escape');
  await expect(button(page, 'Open')).toBeFocused();
  await expect
    .poll(() => page.evaluate(() => window.events))
    .toEqual(['opening', 'opened', 'opening', 'opened', 'closed']);
});

test('the move finishes only once the shell has opened', async ({ page }) => {
  await page.goto('/modal');
  await button(page, 'Open').waitFor();
  const state = await page.evaluate(async () => {
    await window.stack.push('first').finished;
    return document.querySelector('[data-stack-modal]').dataset.state;
  });
  expect(state).toBe('open');
});

for (const [dir, atRest, halfWay] of [
  ['ltr', 47, 218],
  ['rtl', 0, -172],
]) {
  test(`a drawer slides in from the trailing side (${dir})`, async ({ page }) => {
    await page.goto(`/modal?variant=drawer&dir=${dir}`);
    await call(page, 'push', 'first', {}, SLOW);
    await seek(page, 0.5);
    expect((await boxOf(panelOf(page))).x).toBeCloseTo(halfWay, 0);
    await seek(page, 1);
    expect(await boxOf(panelOf(page))).toMatchObject({ x: near(atRest), y: 0, height: 800 });
  });
}

for (const variant of ['dialog', 'sheet', 'drawer']) {
  test(`under reduced motion a ${variant} and its steps only fade`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.addInitScript(() => {
      const { animate } = Element.prototype;
      window.animated = new Set();
      Element.prototype.animate = function (frames, options) {
        frames.flatMap(Object.keys).forEach((key) => window.animated.add(key));
        return animate.call(this, frames, options);
      };
    });
    const panel = await openModal(page, `variant=${variant}`);
    await button(page, 'Next').click();
    await page.keyboard.press('Escape');
    await expect(panel).toHaveCount(0);

    const timing = ['offset', 'computedOffset', 'easing', 'composite'];
    const animated = await page.evaluate(() => [...window.animated]);
    expect(animated.filter((key) => !timing.includes(key))).toEqual(['opacity']);
  });
}

test('a header and the dialog’s name hold still while they leave', async ({ page }) => {
  const panel = await openModal(page);
  await button(page, 'Next').click();
  await rest(page);
  await call(page, 'dismiss', SLOW);
  await seek(page, 0.5);
  await expect(panel).toHaveAttribute('aria-label', 'Second');
  await expect(panel).toHaveAttribute('data-multi-step');
  await expect(panel.locator('[data-stack-screen=second] [data-stack-back]')).toBeVisible();
  await expect(page.getByText('Second')).toBeVisible();
});
