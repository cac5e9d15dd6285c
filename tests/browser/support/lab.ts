import { expect, type Page } from '@playwright/test';
import type { Setup } from '../apps/lab';
import { test as base } from './test';

/** Drives apps/outlet.tsx, whose transitions stand still until they are sought or finished. */
function drive(page: Page) {
  const app = {
    async open(setup: Setup = {}, url = '/outlet') {
      await page.goto(url);
      await page.evaluate((setup) => lab.open(setup), setup as object);
    },
    screen: (name: string) => page.locator(`[data-stack-screen=${name}]`),
    scroller: (name: string) => app.screen(name).locator('> [data-stack-scroller]'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    outlet: page.locator('[data-stack-outlet]').first(),
    call: (line: string, options?: object) =>
      page.evaluate(([line, options]) => lab.call(line, options), [line, options] as const),
    seek: (share: number) => page.evaluate((share) => lab.seek(share), share),
    finish: () => page.evaluate(() => lab.finish()),
    /** Makes each call, and lets it finish. */
    async go(...lines: string[]) {
      for (const line of lines) await app.call(line).then(app.finish);
    },
    /** Touches reach the page with a frame, so this waits for one. */
    places: () => page.evaluate(() => lab.frame().then(lab.places)),
    events: () => page.evaluate(() => lab.record.events),
    scrollTo: (name: string, top: number) =>
      app.scroller(name).evaluate((scroller, top) => scroller.scrollTo({ top }), top),

    /** The stack holds these names, and the DOM has nothing left of how it got there. */
    async expectRest(names: string[], mounted = names) {
      const read = () => ({
        phase: lab.stack.getState().phase,
        names: lab.names(),
        mounted: lab.mounted(),
        painted: lab.look().map(({ name }) => name),
        live: lab.mounted().filter((_, index) => !lab.outlet().children[index]!.matches('[inert]')),
        moving: [lab.outlet(), ...lab.outlet().children].flatMap((each) => each.getAnimations()),
        shades: document.querySelectorAll('[data-stack-shade]').length,
      });
      const top = names.slice(-1);
      await expect
        .poll(() => page.evaluate(read), { intervals: [20, 50] })
        .toEqual({ phase: 'idle', names, mounted, painted: top, live: top, moving: [], shades: 0 });
    },
  };
  return app;
}

export type App = ReturnType<typeof drive>;
export { expect };
export const test = base.extend<{ app: App }>({ app: ({ page }, provide) => provide(drive(page)) });
