import { expect, test } from './support';
import {
  boxOf,
  button,
  clickBackdrop,
  isOnTop,
  namesOf,
  openModal,
  panelOf,
  rest,
} from './support/modal';

const open = (page, to) => openModal(page, `to=${to}`, 'neighbours');
const PACE = { duration: 200 };

async function escape(page) {
  await page.keyboard.press('Escape');
  // Whose it was is settled in the next task.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await rest(page);
}

for (const [label, presses] of [
  ['Stops', 1],
  ['Palette', 1],
  ['Prevents', 2],
  ['Stuck', 2],
  ['Clears', 2],
]) {
  test(`from the field "${label}", Escape number ${presses} closes the dialog`, async ({
    page,
  }) => {
    await open(page, 'swallowers');
    await page.getByLabel(label).fill('text');
    for (let press = 1; press <= presses; press++) {
      await escape(page);
      await expect(panelOf(page)).toHaveCount(press < presses ? 1 : 0);
    }
  });
}

test('a popup that mounts with the dialog is above it, and its silent Escape closes only itself', async ({
  page,
}) => {
  await page.goto('/neighbours?to=silent');
  await page.addStyleTag({ content: '#root { position: relative; z-index: 9 }' });
  await button(page, 'Open').click();
  await rest(page);
  expect(await isOnTop(button(page, 'Popup'))).toBe(true);
  await escape(page);
  await expect(button(page, 'Popup')).toHaveCount(0);
  expect(await namesOf(page)).toEqual(['home', 'silent']);
  await escape(page);
  expect(await namesOf(page)).toEqual(['home']);
});

for (const opener of ['Open', 'Centre']) {
  test(`two quick taps on "${opener}", each counted as a first, leave the dialog open`, async ({
    page,
    context,
  }) => {
    await page.goto('/neighbours');
    const { x, y } = await boxOf(button(page, opener));
    const session = await context.newCDPSession(page);
    const start = Date.now() / 1000;
    async function tap(seconds) {
      for (const type of ['mousePressed', 'mouseReleased']) {
        const timestamp = start + seconds;
        await session.send('Input.dispatchMouseEvent', {
          type,
          x: x + 4,
          y: y + 4,
          button: 'left',
          clickCount: 1,
          timestamp,
        });
      }
    }
    const setSpeed = (playbackRate) => session.send('Animation.setPlaybackRate', { playbackRate });
    await setSpeed(0);
    await tap(0);
    await tap(0.2);
    expect(await namesOf(page)).toEqual(['home', 'form']);
    await setSpeed(1);
    await rest(page);
    await tap(1);
    expect(await namesOf(page)).toEqual(['home']);
  });
}

test('a reversed list scrolls to its top before the sheet moves', async ({ page, finger }) => {
  const { y } = await boxOf(await open(page, 'chat'));
  await finger.swipe({ x: 200, y: y + 60 }, { y: y + 380 }, PACE);
  await expect.poll(() => page.getByTestId('chat').evaluate((it) => it.scrollTop)).toBeLessThan(0);
  expect(await namesOf(page)).toEqual(['home', 'chat']);

  await page.goto('about:blank');
  await open(page, 'chat');
  await page.getByTestId('chat').evaluate((it) => (it.scrollTop = -it.scrollHeight));
  await finger.swipe({ x: 200, y: y + 60 }, { y: y + 380 }, PACE);
  await expect(panelOf(page)).toHaveCount(0);
});

test('a scroller inside a web component scrolls to its top before the sheet moves', async ({
  page,
  finger,
}) => {
  const { y } = await boxOf(await open(page, 'wrapped'));
  const scroller = page.getByTestId('inner');
  await scroller.evaluate((it) => (it.scrollTop = 1500));
  await finger.swipe({ x: 200, y: y + 60 }, { y: y + 380 }, PACE);
  await expect.poll(() => scroller.evaluate((it) => it.scrollTop)).toBeLessThan(1500);
  expect(await namesOf(page)).toEqual(['home', 'wrapped']);
});

test('`--stack-modal-z` lifts every layer, and keeps their order', async ({ page }) => {
  await open(page, 'form');
  await page.addStyleTag({ content: ':root { --stack-modal-z: 5000 }' });
  await button(page, 'Sheet').click();
  await rest(page);
  const [lower, upper] = await page
    .locator('[data-stack-layer]')
    .evaluateAll((all) => all.map((layer) => Number(getComputedStyle(layer).zIndex)));
  expect(lower).toBe(5000);
  expect(upper).toBeGreaterThanOrEqual(lower);
  expect(await isOnTop(page.getByLabel('Last'))).toBe(true);
  expect(await isOnTop(page.getByLabel('Name'))).toBe(false);
});

test("a restored layer closes by its screen's transition, which was not stored", async ({
  page,
}) => {
  await page.goto('/neighbours?to=turned&persist');
  await button(page, 'Open').click();
  await rest(page);
  await page.reload();
  await expect(panelOf(page)).toHaveAttribute('data-state', 'open');
  const played = await panelOf(page).evaluate(async (panel) => {
    window.stack.dismiss();
    await new Promise(requestAnimationFrame);
    return panel.getAnimations()[0].effect.getKeyframes().at(-1).rotate;
  });
  expect(played).toBe('90deg');
});

test("a press and hold is the content's, and so is a drag that it claims", async ({
  page,
  finger,
}) => {
  const { y } = await boxOf(await open(page, 'list'));
  const drag = async (rest) => {
    await finger.start({ x: 200, y: y + 60 });
    finger.hold(rest);
    await finger.move({ y: y + 380 }, PACE);
    await finger.end();
  };
  await drag(400);
  expect(await namesOf(page)).toEqual(['home', 'list']);

  await page
    .getByTestId('list')
    .evaluate((list) => (list.ontouchmove = (event) => event.preventDefault()));
  await drag(0);
  await rest(page);
  expect(await namesOf(page)).toEqual(['home', 'list']);

  await page.getByTestId('list').evaluate((list) => (list.ontouchmove = null));
  await drag(0);
  await expect(panelOf(page)).toHaveCount(0);
});

test('a sheet and its focused field stay above a keyboard', async ({ page }) => {
  const panel = await open(page, 'sheet');
  const bottomOf = async (locator) =>
    boxOf(locator).then(({ y, height }) => Math.round(y + height));
  // A desktop browser has no keyboard to show, so its viewport is made to report one.
  const showKeyboard = (height) =>
    page.evaluate((height) => {
      Object.defineProperty(visualViewport, 'height', {
        value: innerHeight - height,
        configurable: true,
      });
      visualViewport.dispatchEvent(new Event('resize'));
    }, height);

  await page.getByLabel('Last').focus();
  await showKeyboard(450);
  expect(await bottomOf(panel)).toBe(350);
  expect(await bottomOf(page.getByLabel('Last'))).toBeLessThanOrEqual(350);
  await showKeyboard(0);
  expect(await bottomOf(panel)).toBe(800);
});

test('a sheet over a dialog leaves it in view, and the backdrop takes one layer', async ({
  page,
}) => {
  await open(page, 'form');
  await button(page, 'Sheet').click();
  await rest(page);
  await expect(page.getByLabel('Name')).toBeVisible();
  expect(await isOnTop(page.getByLabel('Name'))).toBe(false);
  await clickBackdrop(page);
  await expect(panelOf(page)).toHaveCount(1);
  await expect(button(page, 'Sheet')).toBeFocused();
});

test('an adaptive layer changes with the window, and keeps its field and focus', async ({
  page,
}) => {
  const panel = await open(page, 'adaptive');
  await page.getByLabel('Name').fill('kept');
  for (const [width, variant] of [
    [640, 'dialog'],
    [639, 'sheet'],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(panel).toHaveAttribute('data-variant', variant);
    const { y, height } = await boxOf(panel);
    expect(variant === 'sheet' ? y + height : y + height / 2).toBeCloseTo(
      variant === 'sheet' ? 800 : 400,
      0,
    );
    await expect(page.getByLabel('Name')).toHaveValue('kept');
    await expect(page.getByLabel('Name')).toBeFocused();
  }
});

test('a layer that opens as another closes has a shell of its own', async ({ page }) => {
  await open(page, 'form');
  const states = await page.evaluate(async () => {
    window.stack.dismiss();
    window.stack.push('sheet');
    await new Promise(requestAnimationFrame);
    return [...document.querySelectorAll('[data-stack-modal]')].map(
      ({ dataset, textContent }) => `${dataset.variant} ${dataset.state} ${textContent}`,
    );
  });
  expect(states).toEqual(['dialog closing FormCancelSheet', 'sheet opening Sheet']);
  await rest(page);
  await expect(page.getByRole('heading', { name: 'Sheet' })).toBeFocused();
  await escape(page);
  await expect(button(page, 'Open')).toBeFocused();
});

test('a reversed carousel keeps a drag from the edge while it can scroll', async ({
  page,
  finger,
}) => {
  await page.goto('/neighbours');
  await page.evaluate(() => window.stack.push('carousel').finished);
  await finger.swipe({ x: 8, y: 100 }, { x: 330 }, PACE);
  await expect
    .poll(() => page.getByTestId('carousel').evaluate((it) => it.scrollLeft))
    .toBeLessThan(0);
  expect(await namesOf(page)).toEqual(['home', 'carousel']);
});

test('a popup that closes as the click reaches the document takes that press', async ({ page }) => {
  await open(page, 'form');
  await button(page, 'Sheet').evaluate((trigger) => {
    trigger.ariaExpanded = 'true';
    document.addEventListener('click', () => (trigger.ariaExpanded = 'false'));
  });
  for (const count of [1, 0]) {
    await clickBackdrop(page);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await rest(page);
    await expect(panelOf(page)).toHaveCount(count);
  }
});

test('a popup with no role hears a press on the backdrop before it is prevented', async ({
  page,
}) => {
  await open(page, 'form');
  await button(page, 'Sheet').evaluate((popup) => {
    document.addEventListener('mousedown', (event) => event.defaultPrevented || popup.remove());
  });
  await clickBackdrop(page);
  await expect(button(page, 'Sheet')).toHaveCount(0);
  expect(await namesOf(page)).toEqual(['home', 'form']);
  await expect(page.getByRole('heading', { name: 'Form' })).toBeFocused();
});

test("over a kit's dialog, an Escape reaches a popup's listener and not the kit's", async ({
  page,
}) => {
  await page.goto('/neighbours?to=swallowers');
  await button(page, 'Open').waitFor();
  const listenAs = (name) =>
    page.evaluate((name) => {
      window.heard ??= [];
      document.addEventListener(
        'keydown',
        ({ key }) => key === 'Escape' && window.heard.push(name),
        true,
      );
    }, name);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div role="dialog" aria-modal="true">Theirs</div>',
    ),
  );
  await listenAs('kit');
  await button(page, 'Open').click();
  await page.getByLabel('Stuck').click();
  await listenAs('popup');
  await escape(page);
  expect(await page.evaluate(() => window.heard)).toEqual(['popup']);
});
