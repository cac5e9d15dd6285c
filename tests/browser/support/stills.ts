import { expect, type Locator, type Page } from '@playwright/test';

/** Opens an app in which every animation starts paused, so that a test can wind it by hand. */
export async function openPaused(page: Page, path: string) {
  await page.addInitScript(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      // A rate of 0 holds it while it still counts as running.
      if (animation.effect!.getComputedTiming().endTime) animation.playbackRate = 0;
      return animation;
    };
  });
  await page.goto(path);
  await expectRest(page);
}

/** Winds all that is running to a share of its length. */
export async function windTo(page: Page, share: number) {
  await page.waitForFunction(() => document.getAnimations().some((a) => a.playState === 'running'));
  await page.evaluate((share) => {
    for (const animation of document.getAnimations()) {
      animation.currentTime = Number(animation.effect!.getComputedTiming().endTime) * share;
    }
  }, share);
}

export async function finish(page: Page) {
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      animation.playbackRate = 1;
      animation.finish();
    }
  });
  await expectRest(page);
}

/** The stack is idle, and no animation, shade or overlay is left. */
export async function expectRest(page: Page) {
  await expect(page.locator('[data-stack-outlet]').first()).toHaveAttribute('data-phase', 'idle');
  await expect(page.locator('[data-stack-overlay], [data-stack-shade]')).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
}

export const screenOf = (page: Page, name: string) => page.locator(`[data-stack-screen="${name}"]`);

/** `[x, y, width, height]` in whole pixels. */
export function boxOf(locator: Locator) {
  return locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map((value) => Math.round(value) + 0);
  });
}

export function opacityOf(locator: Locator) {
  return locator.evaluate((element) =>
    Number(Number(getComputedStyle(element).opacity).toFixed(2)),
  );
}
