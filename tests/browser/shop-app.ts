import type { Page } from '@playwright/test';
import { expect, test as base, traverse } from './support';

type Mode = 'path' | 'hash' | 'state';

interface Setup {
  mode?: Mode;
  /** Who is signed in on the first load. */
  user?: string;
  /** Props for `<StackTabs>`. */
  tabs?: object;
  scrolls?: 'screen' | 'inner' | 'page';
  duration?: number;
}

export const URL_MODES = ['path', 'hash'] as const;
export const MODES = [...URL_MODES, 'state'] as const;

/** Drives apps/shop.tsx. Addresses are given as its routes have them, whatever the mode. */
class Shop {
  private mode: Mode = 'path';

  constructor(private readonly page: Page) {}

  async open(address: string, setup: Setup = {}) {
    this.mode = setup.mode ?? 'path';
    await this.page.addInitScript((given) => {
      if (location.protocol !== 'http:') return;
      window.setup = given;
      sessionStorage.user ??= given.user ?? '';
    }, setup);
    await this.page.goto(this.urlOf(address));
    await this.page.waitForFunction(() => history.state?.stackway);
  }

  /** What the address bar holds after the origin. */
  urlOf(address: string) {
    return { path: `/shop${address}`, hash: `/shop#${address}`, state: '/shop' }[this.mode];
  }

  /** What the app calls an address, as in `Navigation.href`. */
  hrefOf(address: string) {
    return this.mode === 'hash' ? `#${address}` : `/shop${address}`;
  }

  signInFor(address: string) {
    return `/sign-in?${new URLSearchParams({ next: this.hrefOf(address) })}`;
  }

  /** What is in reach: neither covered nor in a hidden tab. */
  find(role: Parameters<Page['getByRole']>[0], name?: string) {
    const inReach = this.page.locator(':not([inert] *)');
    return this.page.getByRole(role, { name, exact: true }).and(inReach);
  }

  /** Clicks a tab, a button or a link, which is a button too in state mode. Waits for the move. */
  async click(name: string) {
    await this.find('tab', name).or(this.find('button', name)).or(this.find('link', name)).click();
    await this.rest();
  }

  async openUrl(text: string) {
    await this.find('textbox', 'Address').fill(text);
    await this.page.keyboard.press('Enter');
  }

  go(distance: number) {
    return traverse(this.page, distance);
  }

  /** Waits for the screen that takes input, and for its address. */
  async shows(heading: string, address: string) {
    const look = () =>
      this.page.evaluate(() => ({
        heading: [...document.querySelectorAll('[data-stack-header] :is(h1, h2)')]
          .filter((element) => !element.closest('[inert]'))
          .map(({ textContent }) => textContent)
          .join(),
        url: location.href.slice(location.origin.length),
      }));
    await expect
      .poll(look, { intervals: [20, 50, 100] })
      .toEqual({ heading, url: this.urlOf(address) });
    await this.rest();
  }

  /** Waits until the browser has followed the stack to an address, which is when `onPageView` is told. */
  async hasViewed(address: string) {
    const href = this.hrefOf(address);
    await this.page.waitForFunction((href) => window.views.at(-1).href === href, href);
  }

  /** The current entry's place among the app's entries in the browser's history. */
  place() {
    return this.page.evaluate(() => navigation.currentEntry.index);
  }

  private rest() {
    return expect(this.page.locator('[data-phase]:not([data-phase=idle])')).toHaveCount(0);
  }
}

export const test = base.extend<{ shop: Shop }>({
  shop: ({ page }, provide) => provide(new Shop(page)),
});

export { expect };
