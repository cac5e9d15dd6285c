import { expect, test } from './support';
import { button, isOnTop, namesOf, openModal, panelOf, rest } from './support/modal';

const open = (page, query = '') => openModal(page, query, 'neighbours');
const isInert = (locator) => locator.evaluate((element) => !!element.closest('[inert]'));
const insert = (page, where, html) =>
  page
    .locator(where)
    .evaluate((parent, html) => parent.insertAdjacentHTML('beforeend', html), html);
const FLOAT = 'position: fixed; top: 10px; left: 10px; z-index: 300; background: white';

test.describe('what comes while a dialog is open', () => {
  for (const [name, where, html] of [
    [
      'a toast in the root',
      '#root',
      `<div style="${FLOAT}"><p role="status">Saved</p><button>It</button></div>`,
    ],
    [
      'a dialog in the root',
      '#root',
      `<div role="dialog" style="${FLOAT}"><button>It</button></div>`,
    ],
    ['a popup in a shared portal', '#portal', `<div style="${FLOAT}"><button>It</button></div>`],
  ]) {
    test(`${name} is on top, and takes a click`, async ({ page }) => {
      await page.goto('/neighbours');
      await insert(
        page,
        'body',
        `<div id="portal" style="height: 100%"><p hidden>Closed</p><p style="${FLOAT}; top: 90px">Old</p></div>`,
      );
      await button(page, 'Open').click();
      await rest(page);
      await insert(page, where, html);
      await button(page, 'It').click({ timeout: 5000 });
      expect(await namesOf(page)).toEqual(['home', 'form']);
      expect([await isOnTop(page.getByText('Old')), await isInert(page.getByText('Old'))]).toEqual([
        false,
        true,
      ]);
    });
  }

  for (const [name, where, html] of [
    ['a raised bar in the root', '#root', `<nav style="${FLOAT}"><button>It</button></nav>`],
    ['content in the flow of `body`', 'body', '<footer><button>It</button></footer>'],
    [
      'a fixed app that loads late',
      'body',
      `<div style="${FLOAT}"><main><button>It</button></main></div>`,
    ],
  ]) {
    test(`${name} is the page`, async ({ page }) => {
      await open(page);
      // With a live region in it, the root is not dealt with as a whole.
      await insert(page, '#root', '<p role="status"></p>');
      await insert(page, where, html);
      expect([
        await isOnTop(page.getByText('It', { exact: true })),
        await isInert(page.getByText('It', { exact: true })),
      ]).toEqual([false, true]);
    });
  }

  test('a popup that was only hidden comes out on top, also one that showed before', async ({
    page,
  }) => {
    await page.goto('/neighbours');
    await insert(page, 'body', `<div id="popup" style="${FLOAT}"><button>It</button></div>`);
    await button(page, 'Open').click();
    await rest(page);
    await page.locator('#popup').evaluate((popup) => (popup.hidden = true));
    await page.locator('#popup').evaluate((popup) => (popup.hidden = false));
    await button(page, 'It').click({ timeout: 5000 });
  });
});

test.describe('code that saves and restores', () => {
  const save = (page, selector) =>
    page.locator(selector).evaluate((element) => {
      const {
        inert,
        ariaHidden,
        style: { overflow },
      } = element;
      Object.assign(element, { inert: true, ariaHidden: 'true' });
      if (element.matches('#root')) {
        const before = document.body.style.overflow;
        document.body.style.overflow = 'hidden';
        window.restoreBody = () => (document.body.style.overflow = before);
      }
      window.restore = () => {
        window.restoreBody?.();
        Object.assign(element, { inert, ariaHidden }).style.overflow = overflow;
      };
    });
  const restore = (page) => page.evaluate(() => window.restore());
  const stateOf = (page, selector) =>
    page
      .locator(selector)
      .evaluate((it) => [it.inert, it.ariaHidden, getComputedStyle(document.body).overflowY]);

  test('does not bring back a lock that has ended', async ({ page }) => {
    await open(page);
    await save(page, '#root');
    await page.evaluate(() => window.stack.dismiss().finished);
    await restore(page);
    expect(await stateOf(page, '#root')).toEqual([false, null, 'visible']);
  });

  test('does not undo a lock that has begun', async ({ page }) => {
    await page.goto('/neighbours');
    await button(page, 'Open').waitFor();
    await save(page, '#root');
    await page.evaluate(() => window.stack.push('form').finished);
    await restore(page);
    expect(await stateOf(page, '#root')).toEqual([true, 'true', 'hidden']);
    await page.evaluate(() => window.stack.dismiss().finished);
    expect(await stateOf(page, '#root')).toEqual([false, null, 'visible']);
  });

  test('keeps its own lock when it began first and ends last', async ({ page }) => {
    await page.goto('/neighbours');
    await button(page, 'Open').waitFor();
    await save(page, '#root');
    await page.evaluate(() => window.stack.push('form').finished);
    await page.evaluate(() => window.stack.dismiss().finished);
    expect(await stateOf(page, '#root')).toEqual([true, 'true', 'hidden']);
  });

  test('leaves no screen or tab dead, and none alive beneath another', async ({ page }) => {
    const HOME = '[data-stack-screen=home]';
    await page.goto('/neighbours');
    await page.evaluate(() => window.stack.push('page').finished);
    await save(page, HOME);
    await page.evaluate(() => window.stack.pop().finished);
    await restore(page);
    expect(await stateOf(page, HOME)).toEqual([false, null, 'visible']);

    await save(page, HOME);
    await page.evaluate(() => window.stack.push('tabs').finished);
    await restore(page);
    expect(await stateOf(page, HOME)).toEqual([true, 'true', 'visible']);

    await save(page, '[data-stack-panel=two]');
    await page.getByRole('tab', { name: 'Two' }).click();
    await restore(page);
    expect(await stateOf(page, '[data-stack-panel=two]')).toEqual([false, null, 'visible']);
  });
});

for (const shadow of ['', 'container']) {
  test.describe(`in a shadow root (${shadow || 'portal to body'})`, () => {
    test('focus goes in, round and back, and the page is inert', async ({ page }) => {
      const panel = await open(page, `shadow=${shadow}`);
      await expect(page.getByRole('heading', { name: 'Form' })).toBeFocused();
      await expect(
        page.locator(shadow ? 'div[inert]:has(> [data-stack-outlet])' : '#root'),
      ).toHaveAttribute('inert');
      await button(page, 'Sheet').press('Tab');
      await expect(page.getByLabel('Name')).toBeFocused();
      await page.keyboard.press('Shift+Tab');
      await expect(button(page, 'Sheet')).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(panel).toHaveCount(0);
      await expect(button(page, 'Open')).toBeFocused();
    });

    test('`autoFocus` holds', async ({ page }) => {
      await open(page, `shadow=${shadow}&autofocus`);
      await expect(page.getByLabel('Name')).toBeFocused();
    });
  });
}

test('in a shadow root a push focuses the heading, and a pop the opener', async ({ page }) => {
  await page.goto('/neighbours?shadow');
  await button(page, 'Push').click();
  await expect(page.getByRole('heading', { name: 'Page' })).toBeFocused();
  await page.evaluate(() => window.stack.pop().finished);
  await expect(button(page, 'Push')).toBeFocused();
});

test('Tab goes round the fields inside a web component, and focus returns to one', async ({
  page,
}) => {
  await open(page, 'to=components');
  await page.getByLabel('Two').press('Tab');
  await expect(page.getByLabel('One')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByLabel('Two')).toBeFocused();
  await page.evaluate(() => window.stack.push('sheet').finished);
  await page.keyboard.press('Escape');
  await expect(panelOf(page)).toHaveCount(1);
  await expect(page.getByLabel('Two')).toBeFocused();
});

test('over a native dialog it fills the window, and outlives that dialog', async ({ page }) => {
  await page.goto('/neighbours');
  await insert(
    page,
    '#root',
    '<dialog style="translate: 0 20px; overflow: hidden"><button>In</button></dialog>',
  );
  await page.locator('dialog').evaluate((dialog) => dialog.showModal());
  await page.evaluate(() => window.stack.push('form').finished);
  expect(await page.locator('[data-stack-backdrop]').boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 390,
    height: 800,
  });
  await page.getByLabel('Name').click();
  await page.keyboard.type('kept');

  await page.locator('dialog').evaluate((dialog) => dialog.close());
  await expect(page.getByLabel('Name')).toBeFocused();
  await expect(page.getByLabel('Name')).toHaveValue('kept');
  await button(page, 'Cancel').click();
  await expect(panelOf(page)).toHaveCount(0);
  await expect(page.locator('body > *')).toHaveCount(1);
  await button(page, 'Push').click();
});
