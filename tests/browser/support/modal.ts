import { expect, type Locator, type Page } from '@playwright/test';

export const button = (root: Page | Locator, name: string) =>
  root.getByRole('button', { name, exact: true });

export const panelOf = (page: Page) => page.locator('[data-stack-modal]');

export const boxOf = async (locator: Locator) => (await locator.boundingBox())!;

/** Waits until both stacks are idle and nothing moves. */
export async function rest(page: Page) {
  await page.waitForFunction(
    () =>
      [window.stack, window.other].every((stack) => stack.getState().phase === 'idle') &&
      !document.getAnimations().length,
  );
}

/** Loads the dialog app with the options in `query`, and presses Open. */
export async function openModal(page: Page, query = '', app = 'modal') {
  await page.goto(`/${app}?${query}`);
  await button(page, 'Open').click();
  await expect(panelOf(page)).toHaveAttribute('data-state', 'open');
  return panelOf(page);
}

export const namesOf = (page: Page) =>
  page.evaluate(() => window.stack.getState().entries.map(({ name }) => name));

export const clickBackdrop = (page: Page) => page.mouse.click(5, 5);

/** Whether the topmost thing painted at the element's centre is the element, inert or not. */
export function isOnTop(locator: Locator) {
  return locator.evaluate((element) => {
    const inert = [...document.querySelectorAll('[inert]')];
    const { x, y, width, height } = element.getBoundingClientRect();
    inert.forEach((each) => each.removeAttribute('inert'));
    const top = document.elementFromPoint(x + width / 2, y + height / 2);
    inert.forEach((each) => each.setAttribute('inert', ''));
    return element.contains(top);
  });
}

/** A duration that outlasts any test, so that `seek` alone moves the animations. */
export const SLOW = { duration: 10_000_000, easing: 'linear' };

export async function seek(page: Page, progress: number) {
  await page.waitForFunction(() => document.getAnimations().length);
  await page.evaluate((progress) => {
    for (const animation of document.getAnimations()) {
      animation.currentTime = progress * Number(animation.effect!.getTiming().duration);
    }
  }, progress);
}
