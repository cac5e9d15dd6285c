import { expect, test } from './split-app';
import { traverse } from './support';

test.use({ viewport: { width: 1000, height: 800 } });

const LIST = [0, 300];
const SECOND = [300, 700];
const note = { name: 'note', params: { id: 1 } };

const topAt = (page, x) =>
  page.evaluate(
    (x) => document.elementFromPoint(x, 400).closest('[data-stack-screen]').dataset.stackScreen,
    x,
  );

test('a page slides within the second pane, and the list holds still over it', async ({
  app,
  page,
}) => {
  await app.open();
  await app.shows({ list: LIST, placeholder: SECOND });
  await app.button('Open 1').click();
  await app.seek(0.5);
  await app.shows({ list: LIST, placeholder: [195, 700], note: [650, 700] });
  expect(await topAt(page, 250)).toBe('list');
  await app.finish();

  await app.button('Sender').click();
  await app.seek(0.5);
  await app.shows({ list: LIST, note: [195, 700], sender: [650, 700] });
  await app.finish();
  await app.shows({ list: LIST, sender: SECOND });
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('a full page covers both panes, and focus returns to the list', async ({ app, page }) => {
  await app.open({ initial: ['list', note] });
  await app.button('Photo').click();
  await app.seek(0.9);
  expect(await topAt(page, 250)).toBe('photo');
  await app.finish();
  await app.shows({ photo: [0, 1000] });
  await app.press('Back');
  await app.shows({ list: LIST, note: SECOND });
  await expect(app.button('Photo')).toBeFocused();
});

test('another list fades in, in both panes', async ({ app, page }) => {
  await app.open({ initial: ['list', note] });
  await page.evaluate(() => split.holdAnimations());
  await app.button('Folder').click();
  await app.seek(0.2);
  await app.shows({ list: LIST, note: SECOND, folder: LIST, placeholder: SECOND });
  await expect(app.screen('folder')).not.toHaveCSS('opacity', '1');
  await app.finish();
  await expect(page.getByRole('heading', { name: 'Folder' })).toBeFocused();
  await app.press('Back');
  await app.shows({ list: LIST, placeholder: SECOND });
});

test('the keyboard stays in the list, hears of each page, and crosses by F6', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Open 1').focus();
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await app.finish();
  await expect(app.button('Open 2')).toBeFocused();
  await expect(page.locator('[data-stack-announcer]')).toHaveText('Note 2');

  await page.keyboard.press('F6');
  await expect(page.getByRole('heading', { name: 'Note 2' })).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(app.button('Open 2')).toBeFocused();

  await page.getByLabel('Reply').focus();
  await page.evaluate(() => void split.stack.pop());
  await expect(app.button('Open 2')).toBeFocused();
});

test('a deferred page leaves focus in the list as its content comes', async ({ app, page }) => {
  await app.open();
  await app.button('Late').focus();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Note 99' })).toBeAttached();
  await app.finish();
  await expect(app.button('Late')).toBeFocused();
  await expect(page.locator('[data-stack-announcer]')).toHaveText('Note 99');
});

test("a transition's callbacks get the placeholder, and give it back as it was", async ({
  app,
  page,
}) => {
  await app.open();
  const placeholder = page.locator('[data-stack-placeholder]');
  const style = await placeholder.getAttribute('style');
  const calls = await page.evaluate(async () => {
    const calls = [];
    const nameOf = ({ dataset }) => dataset.stackScreen ?? 'placeholder';
    function leave({ from, to }) {
      calls.push(`${nameOf(from)} to ${nameOf(to)}`);
      from.style.opacity = '0.5';
    }
    const transition = split.defineTransition({ leave });
    await split.stack.push('sender', {}, { transition, duration: 1 }).finished;
    await split.stack.pop().finished;
    return calls;
  });
  expect(calls).toEqual(['placeholder to sender', 'sender to placeholder']);
  await app.shows({ list: LIST, placeholder: SECOND });
  await expect(placeholder).toHaveCSS('opacity', '1');
  await expect(placeholder).toHaveAttribute('style', style);
});

test('crossing the width keeps text, scroll and focus', async ({ app, page }) => {
  await app.open();
  await app.press('Open 30');
  const listTop = await app.scroller('list').evaluate(({ scrollTop }) => scrollTop);
  expect(listTop).toBeGreaterThan(0);

  await app.resize(799);
  await app.shows({ note: [0, 799] });
  await expect(page.getByRole('heading', { name: 'Note 30' })).toBeFocused();
  await app.resize(800);
  await app.shows({ list: LIST, note: [300, 500] });
  await expect(app.button('Open 30')).toBeFocused();

  await page.getByLabel('Reply').fill('Yes');
  await app.scroller('note').evaluate((scroller) => scroller.scrollTo({ top: 400 }));
  for (const width of [400, 1000]) {
    await app.resize(width);
    await expect(app.button('Back')).toHaveCount(width < 800 ? 1 : 0);
    await expect(page.getByLabel('Reply')).toBeFocused();
    await expect(page.getByLabel('Reply')).toHaveValue('Yes');
    await expect(app.scroller('note')).toHaveJSProperty('scrollTop', 400);
  }
  await expect(app.scroller('list')).toHaveJSProperty('scrollTop', listTop);
});

test('crossing it in mid-transition ends at rest', async ({ app, page }) => {
  await app.resize(400);
  await app.open();
  await app.button('Open 1').click();
  await app.seek(0.5);
  await app.resize(1000);
  await app.shows({ list: LIST, note: SECOND });
  await expect(page.locator('[data-stack-split]')).toHaveAttribute('data-phase', 'idle');
});

for (const dir of ['ltr', 'rtl']) {
  test(`the swipe is at the second pane's edge (${dir})`, async ({ app, page, finger }) => {
    const x = (inset) => (dir === 'ltr' ? inset : 1000 - inset);
    const box = (inset, width) => [Math.min(x(inset), x(inset + width)), width];
    await app.open({ initial: ['list', note, 'sender'] });
    await page.evaluate((dir) => (document.dir = dir), dir);

    await finger.start({ x: x(310), y: 400 });
    await finger.move({ x: x(660) });
    await app.shows({ list: box(0, 300), note: box(195, 700), sender: box(650, 700) });
    await finger.end();
    await app.shows({ list: box(0, 300), note: box(300, 700) });

    await expect(app.screen('note')).toHaveAttribute('data-status', 'active');
    await finger.swipe({ x: x(302), y: 400 }, { x: x(800) });
    await app.shows({ list: box(0, 300), placeholder: box(300, 700) });
  });
}

test('a drag that starts in the list is no swipe', async ({ app, page, finger }) => {
  await app.open({ initial: ['list', note] });
  await finger.start({ x: 290, y: 400 });
  await finger.move({ x: 330 });
  await page.evaluate(() => split.frame());
  expect(await app.boxes()).toEqual({ list: LIST, note: SECOND });
});

test('in a tab, it fits a width that changed while it was hidden', async ({ app, page }) => {
  await app.open({ inTab: true });
  await app.press('Open 1');
  await app.shows({ list: LIST, note: SECOND });
  await page.getByRole('tab', { name: 'More' }).click();
  await app.resize(400);
  await page.getByRole('tab', { name: 'Mail' }).click();
  expect(await app.boxes()).toEqual({ note: [0, 400] });
});

test('a reload keeps the place in both panes, and Back leads to the list alone', async ({
  app,
  page,
}) => {
  await app.open({ history: true });
  await app.press('Open 1');
  await app.press('Open 2');
  for (const name of ['list', 'note']) {
    await app.scroller(name).evaluate(async (scroller) => {
      scroller.scrollTo({ top: 250 });
      await new Promise((resolve) => scroller.addEventListener('scroll', resolve));
    });
  }
  await page.reload();
  await page.evaluate(() => split.open({ history: true }));
  for (const name of ['list', 'note']) {
    await expect(app.scroller(name)).toHaveJSProperty('scrollTop', 250);
  }
  await traverse(page, -1);
  await app.finish();
  await app.shows({ list: LIST, placeholder: SECOND });
});

for (const [width, initial, boxes, backs] of [
  [1000, ['list', note], { list: LIST, note: SECOND }, 0],
  [1000, ['list'], { list: LIST, placeholder: SECOND }, 0],
  [1000, ['list', 'photo'], { photo: [0, 1000] }, 1],
  [799, ['list', note], { note: [0, 799] }, 1],
  [799, ['list'], { list: [0, 799] }, 0],
]) {
  test(`a server's HTML is right at once: ${Object.keys(boxes)} at ${width}`, async ({
    app,
    page,
  }) => {
    await app.resize(width);
    await app.open({ initial }, 'serve');
    expect(await app.boxes()).toEqual(boxes);
    await expect(app.button('Back')).toHaveCount(backs);
    const before = await page.screenshot();

    await page.evaluate((initial) => split.hydrate({ initial }), initial);
    await expect(page.locator('[data-stack-split]')).toHaveAttribute(
      'data-stack-split',
      width < 800 ? 'narrow' : 'wide',
    );
    expect((await page.screenshot()).equals(before)).toBe(true);
  });
}

for (const [nonce, served] of [
  ['sesame', { list: LIST, note: SECOND }],
  [undefined, { note: [0, 1000] }],
]) {
  test(`under a strict CSP, a server's HTML has ${nonce ? 'both panes with' : 'one pane without'} a nonce`, async ({
    app,
    page,
    expectConsole,
  }) => {
    expectConsole(/inline style.*Content Security Policy/);
    const setup = { initial: ['list', note], nonce };
    await app.open(setup, 'serve', '/split?csp');
    expect(await app.boxes()).toMatchObject(served);
    expect(await topAt(page, 250)).toBe(Object.keys(served)[0]);

    await page.evaluate((setup) => split.hydrate(setup), setup);
    await app.shows({ list: LIST, note: SECOND });
    await app.press('Open 2');
    await app.press('Photo');
    await app.shows({ photo: [0, 1000] });
    await page.evaluate(() => void split.stack.popToRoot());
    await app.finish();
    await app.shows({ list: LIST, placeholder: SECOND });
  });
}

test('a page that is slow to hydrate shows no Back meanwhile', async ({ app, page }) => {
  const initial = ['list', 'slow'];
  await app.open({ initial }, 'serve');
  await page.evaluate((initial) => ((split.isSlow = true), split.hydrate({ initial })), initial);
  await expect(page.locator('[data-stack-split=wide] [data-stack-back]')).toBeAttached();
  await expect(app.button('Back')).toHaveCount(0);
});

test('print takes the page, and leaves the list out', async ({ app, page }) => {
  await app.open({ initial: ['list', note] });
  await page.emulateMedia({ media: 'print' });
  await app.shows({ note: [0, 1000] });
});
