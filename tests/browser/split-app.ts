import { expect, test as base } from './support';

/** Drives apps/split.tsx, whose split has two panes from 800 px, and a list of 300. */
function drive(page) {
  const app = {
    async open(setup = {}, how = 'open', url = '/split') {
      await page.goto(url);
      await page.evaluate(([setup, how]) => split[how](setup), [setup, how]);
    },
    screen: (name) => page.locator(`[data-stack-screen=${name}]`),
    scroller: (name) => app.screen(name).locator('> [data-stack-scroller]'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    seek: (share) => page.evaluate((share) => split.seek(share), share),
    finish: () => page.evaluate(() => split.finish()),
    async press(name) {
      await app.button(name).click();
      await app.finish();
    },
    /** The left edge and the width of all that is in view. */
    boxes: () =>
      page.evaluate(() =>
        Object.fromEntries(
          [
            ...document
              .querySelector('[data-stack-split]')
              .querySelectorAll('[data-stack-screen],[data-stack-placeholder]'),
          ]
            .filter((each) => each.checkVisibility({ visibilityProperty: true }))
            .map((each) => {
              const { x, width } = each.getBoundingClientRect();
              return [
                each.dataset.stackScreen ?? 'placeholder',
                [Math.round(x), Math.round(width)],
              ];
            }),
        ),
      ),
    shows: (boxes) => expect.poll(app.boxes, { intervals: [20] }).toEqual(boxes),
    resize: (width) => page.setViewportSize({ width, height: 800 }),
  };
  return app;
}

export { expect };
export const test = base.extend({ app: ({ page }, provide) => provide(drive(page)) });
