import type { Locator, Page } from '@playwright/test';
import axe from 'axe-core';
import { expect } from './support';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const MAX_TAB_STOPS = 40;
const PLAYBACK_RATE = 10;

type Role = Parameters<Page['getByRole']>[0];

/** Someone who uses a story by keyboard alone. */
export class Visitor {
  constructor(readonly page: Page) {}

  async open(story: string) {
    await this.page.goto(`/stories/${story}`);
    await this.page.locator('.canvas').waitFor();
    await this.page.evaluate(axe.source);
    const session = await this.page.context().newCDPSession(this.page);
    await session.send('Animation.setPlaybackRate', { playbackRate: PLAYBACK_RATE });
  }

  /** What is in reach: neither covered nor behind a dialog. */
  find(role: Role, name?: string | RegExp) {
    return this.page.getByRole(role, { name }).and(this.page.locator(':not([inert] *)'));
  }

  async tabTo(target: Locator) {
    await expect(target).toBeVisible();
    await this.rest();
    for (let stop = 0; stop < MAX_TAB_STOPS; stop++) {
      const key = await target.evaluate((element) => {
        const focused = document.activeElement!;
        if (element === focused) return;
        const isAbove = element.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING;
        return isAbove ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return;
      await this.key(key);
    }
    throw new Error(`Tab never reaches ${target}`);
  }

  async press(name: string | RegExp, role: Role = 'button') {
    await this.tabTo(this.find(role, name));
    await this.key('Enter');
  }

  async type(label: string, text: string) {
    await this.tabTo(this.find('textbox', label));
    await this.key('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  key(key: string) {
    return this.page.keyboard.press(key);
  }

  async sees(heading: string | RegExp) {
    await expect(this.find('heading', heading).first()).toBeVisible();
  }

  async reads(text: string | RegExp) {
    await expect(this.page.getByText(text).filter({ visible: true }).first()).toBeVisible();
  }

  /** Checks the page with axe, in light and in dark. */
  async audit() {
    await this.rest();
    for (const colorScheme of ['light', 'dark'] as const) {
      await this.page.emulateMedia({ colorScheme });
      const violations = await this.page.evaluate(async (runOnly) => {
        const { axe: inPage } = window as unknown as { axe: typeof axe };
        const { violations } = await inPage.run({ runOnly, resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        );
      }, WCAG_22_AA);
      expect(violations, `in ${colorScheme}`).toEqual([]);
    }
  }

  private async rest() {
    await this.page.waitForFunction(() =>
      document
        .getAnimations()
        .every((each) => each instanceof CSSAnimation || each.playState !== 'running'),
    );
  }
}
