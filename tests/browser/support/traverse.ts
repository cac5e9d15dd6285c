import type { Page } from '@playwright/test';

/** The browser's own Back or Forward, within the page. */
export function traverse(page: Page, distance: number) {
  return page.evaluate(
    (distance) =>
      new Promise((resolve) => {
        addEventListener('popstate', () => resolve(null), { once: true });
        history.go(distance);
      }),
    distance,
  );
}
