import type { Page } from '@playwright/test';
import { expect, test as base, traverse } from './support';

/** Drives apps/history.tsx. Addresses are given below its base. */
class HistoryApp {
  constructor(private readonly page: Page) {}

  async open(address = '', options = {}) {
    await this.page.addInitScript((given) => {
      // `undefined` does not survive the trip to the page.
      window.options = given.routes === null ? { ...given, routes: undefined } : given;
    }, options);
    await this.page.goto(`/history${address}`);
    await this.page.waitForFunction(() => history.state?.stackway);
  }

  /** Calls an action, as `'push'` or, for a nested stack, `'feed.push'`. */
  async call(action: string, ...args: unknown[]) {
    const [name, id = 'main'] = action.split('.').reverse();
    await this.page.waitForFunction((id) => window.stacks[id], id);
    await this.page.evaluate(
      ([id, name, args]) => void window.stacks[id][name](...args),
      [id, name, args],
    );
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  go(distance: number) {
    return traverse(this.page, distance);
  }

  /** Waits for the screen that takes input, the address, and the entry's place in history. */
  async shows(heading: string, address: string, place?: number) {
    const look = () =>
      this.page.evaluate(() => ({
        heading: [...document.querySelectorAll('[data-stack-header] :is(h1, h2)')]
          .filter((element) => !element.closest('[inert]'))
          .map(({ textContent }) => textContent)
          .join(),
        address: location.href
          .split(/\/history/)
          .slice(1)
          .join('/history'),
        place: navigation.currentEntry.index,
      }));
    await expect.poll(look).toMatchObject({ heading, address, ...(place! >= 0 && { place }) });
  }
}

export const test = base.extend<{ app: HistoryApp }>({
  app: ({ page }, provide) => provide(new HistoryApp(page)),
});

export { expect };
