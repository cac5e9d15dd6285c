import type { Page } from '@playwright/test';
import { expect, test as base, traverse } from './support';

interface Options {
  /** What stores the stack: `browserHistory`, its `'state'` mode, or `persist` in `localStorage`. */
  keeper?: 'history' | 'state' | 'persist';
  /** What mounts and unmounts the provider. */
  shell?: 'plain' | 'router' | 'gate';
  /** Whether the plugin has a `user`, which answers at once or by promise. */
  namesUser?: 'now' | 'later';
  inShadowRoot?: boolean;
}

/** Drives apps/safe.tsx in one browser tab, by clicks and keys. */
export class SafeApp {
  /** The type of each of the browser's own prompts so far. Each one is accepted. */
  readonly prompts: string[] = [];

  constructor(readonly page: Page) {
    page.on('dialog', (dialog) => {
      this.prompts.push(dialog.type());
      void dialog.accept();
    });
  }

  async open(options: Options = {}, address = '') {
    await this.page.addInitScript((given) => {
      window.options = given;
      addEventListener('pageshow', ({ persisted }) => {
        const fields = () => [...document.querySelectorAll('input')].map(({ value }) => value);
        if (persisted) requestAnimationFrame(() => (window.firstCachedFrame = fields()));
      });
    }, options);
    this.page.setDefaultTimeout(10_000);
    await this.page.goto(`/safe${address}`);
  }

  async openTab(options?: Options) {
    const tab = new SafeApp(await this.page.context().newPage());
    await tab.open(options);
    return tab;
  }

  /** Covered screens are inert, and stay mounted. */
  private get inUse() {
    return this.page.locator(':not([inert], [inert] *)');
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true }).and(this.inUse);
  }

  get status() {
    return this.page.getByRole('status').and(this.page.locator('p')).and(this.inUse);
  }

  type(label: string, text: string) {
    return this.field(label).pressSequentially(text);
  }

  /** Types past history's rate limit. The clock that refills it is stopped, for slow machines. */
  async typeFast(label: string, text: string) {
    await this.page.evaluate(() => {
      const now = performance.now();
      performance.now = () => now;
    });
    await this.type(label, text);
    expect(await this.stored()).not.toContain(text);
  }

  click(name: string) {
    return this.page.getByRole('button', { name, exact: true }).and(this.inUse).click();
  }

  async signIn(name: string) {
    await this.click('Open account');
    await this.type('User', name);
    await this.page.keyboard.press('Enter');
    await this.shows('Account');
  }

  /** Waits for the screen that takes input, and for what its fields hold. */
  async shows(heading: string, fields: Record<string, string> = {}) {
    await expect(this.page.locator('h1, h2').and(this.inUse)).toHaveText([heading]);
    for (const [label, value] of Object.entries(fields)) {
      await expect(this.field(label)).toHaveValue(value);
    }
  }

  /** Waits until the browser is on this entry of the tab's history. The app opens on entry 0. */
  async isAt(index: number) {
    await this.page.waitForFunction((index) => navigation.currentEntry.index === index, index);
  }

  /**
   * The stack has gone home, and the browser has followed. It follows a moment later, and a reload or
   * a Back in that moment would start from the entry that the stack has left.
   */
  async isHome() {
    await this.shows('Home');
    await this.isAt(0);
  }

  /** The browser's Back or Forward, within the page. It lasts until the stack has drawn its answer. */
  async go(distance: number) {
    await traverse(this.page, distance);
    await this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await navigation.transition?.finished.catch(() => {});
    });
  }

  async visitOtherSite() {
    await this.page.getByRole('link', { name: 'Other site' }).click();
    await this.shows('Other site');
  }

  /** Back or Forward to another page, cached or not. */
  async jump(distance: number) {
    const arrived = this.page.waitForEvent('framenavigated');
    await this.page.evaluate((distance) => history.go(distance), distance);
    await arrived;
  }

  /** Changes the session as a server would, with no word to the app. */
  becomeOnServer(name: string) {
    return this.page.evaluate((name) => localStorage.setItem('user', name), name);
  }

  /** Back or Forward to a page that must load anew. The cache serves only the entry that was left. */
  async goAndLoad(distance: number) {
    const loaded = this.page.waitForEvent('load');
    await this.page.evaluate((distance) => history.go(distance), distance);
    await loaded;
  }

  /**
   * Back or Forward to a page that must come from the back/forward cache. Gives what its fields held
   * in the first frame that the user saw.
   */
  async goToCached(distance: number): Promise<string[]> {
    await this.jump(distance);
    const fields = await this.page.waitForFunction(() => window.firstCachedFrame);
    await this.page.evaluate(() => delete window.firstCachedFrame);
    return fields.jsonValue();
  }

  /** The address, the current entry's state and both storages, as one text. */
  stored() {
    return this.page.evaluate(() =>
      JSON.stringify([location.href, history.state, { ...sessionStorage }, { ...localStorage }]),
    );
  }

  /** Waits until a write that the rate limit has held back is done. */
  async hasStored(text: string) {
    await expect.poll(() => this.stored()).toContain(text);
  }

  /** What every field holds, those of covered screens included. */
  allText() {
    return this.page
      .locator('input')
      .evaluateAll((inputs) => inputs.map(({ value }) => value).join(''));
  }
}

export const test = base.extend<{ app: SafeApp }>({
  // Playwright switches the back/forward cache off.
  launchOptions: [
    ({ launchOptions }, provide) =>
      provide({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
    { scope: 'worker' },
  ],
  app: ({ page }, provide) => provide(new SafeApp(page)),
});

export { expect };
