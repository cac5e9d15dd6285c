import type { Page } from '@playwright/test';
import { expect, test as base } from '../../tests/browser/support';

export { expect };

export function urlOf(example: string): string {
  const url = JSON.parse(process.env.STACKWAY_EXAMPLE_URLS ?? '{}')[example];
  if (!url) throw new Error('The examples are not being served. Run `npm run test:examples`.');
  return url;
}

/** What a user does to an example, and sees of it. */
export class App {
  /** Page loads that the test has asked for. Any other is a router that has lost its way. */
  loads = 0;

  constructor(private readonly page: Page) {}

  async open(path: string) {
    this.loads++;
    await this.page.goto(path);
    await this.hydrated();
  }

  async reload() {
    this.loads++;
    await this.page.reload();
    await this.hydrated();
  }

  press = (name: string) => this.page.getByRole('button', { name, exact: true }).click();
  follow = (name: string) => this.page.getByRole('link', { name, exact: true }).click();
  go = (distance: number) => this.page.evaluate((by) => history.go(by), distance);

  /** Waits for the host's page, the stack's top screen at rest, and the browser's place. */
  async shows(heading: string, screen: string | undefined, entry: number) {
    const look = () => ({
      heading: document.querySelector('main > h1')?.textContent,
      screens: [...document.querySelectorAll<HTMLElement>('[data-stack-screen]')]
        .filter(({ dataset }) => dataset.status !== 'covered')
        .map(({ dataset }) => `${dataset.stackScreen} ${dataset.status}`),
      entry: navigation.currentEntry.index,
    });
    await expect
      .poll(() => this.page.evaluate(look), { intervals: [50] })
      .toEqual({ heading, screens: screen ? [`${screen} active`] : [], entry });
  }

  /** React marks the elements that it has taken over. Before that, a link would load a page. */
  private hydrated() {
    return this.page.waitForFunction(() => {
      const elements = [...document.querySelectorAll('nav a, main button, main a')];
      const isLive = (element) => Object.keys(element).some((key) => key.startsWith('__react'));
      return elements.length > 0 && elements.every(isLive);
    });
  }
}

export const test = base.extend<{ app: App }>({
  app: async ({ page }, provide) => {
    const app = new App(page);
    let loads = 0;
    page.on('request', (request) => (loads += Number(request.isNavigationRequest())));
    await provide(app);
    expect(loads, 'full page loads').toBe(app.loads);
  },
});
