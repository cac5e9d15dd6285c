import { expect, type Locator, type Page } from '@playwright/test';

export const KITS = [
  'mui',
  'mantine',
  'radix',
  'react-aria',
  'headless',
  'base-ui',
  'antd',
  'chakra',
];

/** Drives the app of app.tsx with real input. */
export class User {
  constructor(readonly page: Page) {}

  async open(kit: string, query = '') {
    await this.page.goto(`/${kit}?${query}`);
    await this.button('Open ours').waitFor();
  }

  /** By text, since a kit's popup hides the rest from queries by role. */
  button = (name: string) =>
    this.page.locator('button').getByText(name, { exact: true }).filter({ visible: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true }).filter({ visible: true });
  item = (name: string) =>
    this.page.locator('[role=option],[role=menuitem]').filter({ hasText: name, visible: true });
  select = (name: string) => this.page.getByTestId(name);
  layer = (name: string) => this.page.locator(`[data-stack-modal][aria-label=${name}]`);
  log = () => this.page.evaluate(() => window.log);

  async click(target: string | Locator) {
    await (typeof target === 'string' ? this.button(target) : target).click();
    await this.rest();
  }

  async press(key: string) {
    await this.page.keyboard.press(key);
    await this.rest();
  }

  escape = () => this.press('Escape');

  async clickOutside() {
    await this.page.mouse.click(890, 300);
    await this.rest();
  }

  async type(name: string, text: string) {
    await this.field(name).click();
    await this.page.keyboard.type(text);
    await expect(this.field(name)).toHaveValue(text);
  }

  async choose(name: string, option: string) {
    await this.click(this.select(name));
    await this.click(this.item(option));
    await expect(this.item(option)).toHaveCount(0);
    const shown = () =>
      this.select(name).evaluate((it) => it.textContent || it.querySelector('input').value);
    await expect.poll(shown).toContain(option);
  }

  async startDraft(opener = 'Open ours') {
    await this.click(opener);
    await this.type('Draft', 'kept');
  }

  /** Waits for some frames in a row in which nothing moves, and the DOM holds still. */
  rest() {
    return this.page.evaluate(async () => {
      let still = 0;
      const observer = new MutationObserver(() => (still = 0));
      observer.observe(document.body, { subtree: true, childList: true });
      const isMoving = ({ playState, effect }) =>
        playState === 'running' && effect.getComputedTiming().endTime < 1500;
      while (still++ < 5) {
        await new Promise(requestAnimationFrame);
        if (
          document.getAnimations().some(isMoving) ||
          window.stack.getState().phase.endsWith('shing')
        )
          still = 0;
      }
      observer.disconnect();
    });
  }

  /** Turns the wheel over a point, and says whether that scrolled the element, or else the window. */
  async wheel(over?: Locator) {
    const read = () =>
      over ? over.evaluate((it) => it.scrollTop) : this.page.evaluate(() => scrollY);
    const before = await read();
    await (over ? over.hover() : this.page.mouse.move(890, 300));
    await this.page.mouse.wheel(0, 40);
    await this.rest();
    return (await read()) > before;
  }

  /** The colour that shows in a blank corner of our panel. A backdrop may dim it and take no click. */
  async colourOfOurs() {
    const { x, y, height } = (await this.layer('Ours').boundingBox())!;
    return this.page.screenshot({ clip: { x: x + 4, y: y + height / 2, width: 2, height: 2 } });
  }

  async expectDraftKept() {
    await expect(this.field('Draft')).toHaveValue('kept');
    expect(await this.log()).not.toContain('asked');
  }

  async expectFocusIn(container: Locator) {
    await expect
      .poll(() => container.evaluate((it) => it.contains(document.activeElement)))
      .toBe(true);
  }

  /** What must hold after every case. */
  async expectPageWorks(focused: Locator = this.button('Open ours')) {
    await expect(this.page.locator('[data-stack-layer], [data-stack-screen=form]')).toHaveCount(0);
    await this.expectFocusIn(focused);
    const leftOver = () =>
      this.page.locator('[data-stack-screen=home]').evaluate((home) => {
        const inert = [...document.querySelectorAll('[inert]')].filter(
          (each) =>
            each.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
            each.textContent,
        );
        return [home.closest('[aria-hidden=true]'), ...inert].flatMap(
          (each) => each?.outerHTML.slice(0, 120) ?? [],
        );
      });
    await expect.poll(leftOver).toEqual([]);
    await this.button('Count').click();
    expect((await this.log()).at(-1)).toBe('page');
    await expect.poll(() => this.wheel()).toBe(true);
  }
}
