import { expect } from './support';

export const LAYOUTS = ['fill', 'flow'];

/** Opens apps/pages.tsx, and gives what its tests do there. */
export async function openPages(page, setUp, address = '') {
  await page.goto(`/pages/${setUp}${address}`);
  const top = page.locator('[data-stack-screen][data-status=active]:not([inert] *)').last();
  await expect(top).toBeVisible();

  /** Gives how far the screen in view has scrolled, after scrolling it to `to`, if that is given. */
  const scroll = (to?) =>
    top.evaluate(
      async (screen, [to, flows]) => {
        const isPage = flows && !screen.closest('[data-stack-modal]');
        const scroller = isPage
          ? document.documentElement
          : screen.querySelector('[data-stack-scroller]');
        if (to !== undefined) {
          scroller.scrollTop = to;
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        }
        return Math.round(scroller.scrollTop);
      },
      [to, setUp.startsWith('flow')],
    );

  /** From the header's lower edge down to the notes' heading. */
  const gapAboveNotes = () =>
    top.evaluate((screen) => {
      const [header, notes] = ['[data-stack-header]', 'h2:not([data-stack-header] *)'].map((part) =>
        screen.querySelector(part)?.getBoundingClientRect(),
      );
      return notes && Math.round(notes.top - header.bottom);
    });

  return {
    top,
    scroll,
    /** The position once a restore that is under way has had the frames to finish. */
    async scrollAfterFrames() {
      await page.evaluate(async () => {
        for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
      });
      return scroll();
    },
    /** A scroll event comes only with the next frame. This makes that gap last for the page load. */
    withholdScrollEvents: () =>
      page.evaluate(() => addEventListener('scroll', (event) => event.stopPropagation(), true)),
    standsAt: (position) => expect.poll(() => scroll()).toBe(position),
    showsNotes: () => expect.poll(async () => Math.abs(await gapAboveNotes())).toBeLessThan(2),
    shows: (name) => expect(top).toHaveAttribute('data-stack-screen', name),
    push: (...args) => page.evaluate((args) => stack.push(...args).finished, args),
    /** With no scrolling into view, as Playwright's click would do. */
    press: (locator) => locator.evaluate((element) => element.click()),
  };
}
