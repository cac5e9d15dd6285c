import fc from 'fast-check';
import { expect, test } from './support';

const numRuns = Number(process.env.MODEL_RUNS ?? 4);
const seed = Number(process.env.MODEL_SEED ?? 1);

/** Each entry is `name/n`, which is also its heading and its address. */
class Model {
  entries = ['page/0'];
  /** What Forward would bring back, nearest first. */
  ahead: string[] = [];
  count = 0;

  keep(count: number) {
    this.ahead.unshift(...this.entries.splice(Math.max(count, 1)));
  }
  pop() {
    this.keep(this.entries.length - 1);
  }
  get firstDialog() {
    return this.entries.findIndex((entry) => entry.startsWith('dialog'));
  }
  /** A swipe stays within its outlet. */
  get canSwipe() {
    return this.entries.length - Math.max(this.firstDialog, 0) > 1;
  }
}

const push =
  (name: string) =>
  async ({ page, model }) => {
    const n = ++model.count;
    await page.evaluate(([name, n]) => void window.stack.push(name, { n }), [name, n]);
    model.entries.push(`${name}/${n}`);
    model.ahead = [];
  };

async function swipe({ page, finger }, share: number) {
  await page.evaluate(() => window.stack.settled());
  const { x, y, width } = await page.locator('[data-stack-outlet]').last().boundingBox();
  await finger.start({ x: x + 8, y: y + 60 });
  await finger.move({ x: x + width * share }, { steps: 4 });
  finger.hold();
  await finger.end();
}

async function refused({ page }, wayOut: () => Promise<unknown>) {
  await page.evaluate(() => Object.assign(window, { isLocked: true, refusals: 0 }) && null);
  await wayOut();
  await page.waitForFunction(() => window.refusals);
  await page.evaluate(() => (window.isLocked = false));
}

const STEPS = {
  push: push('page'),
  openDialog: push('dialog'),
  async pop({ page, model }) {
    await page.evaluate(() => void window.stack.pop());
    model.pop();
  },
  async popToRoot({ page, model }) {
    await page.evaluate(() => void window.stack.popToRoot());
    model.keep(1);
  },
  async escape({ page, model }) {
    await page.keyboard.press('Escape');
    if (model.firstDialog > 0) model.keep(model.firstDialog);
  },
  async swipe(world) {
    if (!world.model.canSwipe) return;
    await swipe(world, 0.8);
    world.model.pop();
  },
  async shortSwipe(world) {
    if (world.model.canSwipe) await swipe(world, 0.25);
  },
  async refusedSwipe(world) {
    if (world.model.canSwipe) await refused(world, () => swipe(world, 0.8));
  },
  async back({ page, model }) {
    if (model.entries.length < 2) return;
    await page.evaluate(() => history.back());
    model.pop();
  },
  async refusedBack(world) {
    const back = () => world.page.evaluate(() => history.back());
    if (world.model.entries.length > 1) await refused(world, back);
  },
  async forward({ page, model }) {
    if (!model.ahead.length) return;
    await page.evaluate(() => history.forward());
    model.entries.push(model.ahead.shift());
  },
  reload: ({ page }) => page.reload(),
};

/** A step is its name, and whether the next one interrupts its transition. */
const sequence = fc.array(
  fc.tuple(fc.constantFrom('push', 'push', 'push', 'back', ...Object.keys(STEPS)), fc.boolean()),
  { minLength: 20, maxLength: 20 },
);

function look() {
  const screens = [...document.querySelectorAll('[data-stack-screen]')];
  const { entries, phase } = window.stack.getState();
  return {
    phase,
    stack: entries.map(({ name, params }) => `${name}/${params.n}`),
    address: location.pathname,
    drawn: screens.map((screen) => screen.textContent),
    takesInput: screens.filter((one) => !one.closest('[inert]')).map((one) => one.textContent),
    animations: document.getAnimations().length,
  };
}

fc.sample(sequence, { numRuns, seed }).forEach((steps, run) => {
  test(`sequence ${run + 1} leaves the stack, the DOM and the URL agreeing with an array`, async ({
    page,
    finger,
  }) => {
    test.slow();
    const model = new Model();
    page.on('dialog', (beforeUnload) => beforeUnload.accept());
    await page.goto('/sequences/page/0');

    for (const [index, [name, isHasty]] of steps.entries()) {
      await test.step(name, async () => {
        await STEPS[name]({ page, finger, model });
        const stack = model.entries;
        const moved = { stack, address: `/sequences/${stack.at(-1)}` };
        const atRest = { phase: 'idle', drawn: stack, takesInput: stack.slice(-1), animations: 0 };
        const expected = isHasty && index < steps.length - 1 ? moved : { ...moved, ...atRest };
        await expect.poll(() => page.evaluate(look)).toMatchObject(expected);
      });
    }
  });
});
