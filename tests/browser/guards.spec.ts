import { expect, test } from './support';
import { boxOf, button, clickBackdrop, namesOf, openModal, panelOf, rest } from './support/modal';

const PACE = { steps: 5 };

async function openDraft(page, guard) {
  await page.goto(`/modal?pages&guard=${guard}`);
  await button(page, 'Write').click();
  await rest(page);
}

const openSheet = (page, guard) => openModal(page, `pages&variant=sheet&guard=${guard}`);

async function dragSheet(page, finger) {
  const { y } = await boxOf(panelOf(page));
  await finger.swipe({ x: 300, y: y + 10 }, { y: 790 }, PACE);
}

const WAYS_OUT = {
  "the header's Back": [openDraft, (page) => button(page, 'Back').click()],
  'a swipe': [openDraft, (_, finger) => finger.swipe({ x: 8, y: 400 }, { x: 330 }, PACE)],
  'a sheet drag': [openSheet, dragSheet],
  Escape: [openSheet, (page) => page.keyboard.press('Escape')],
  'the backdrop': [openSheet, clickBackdrop],
  Close: [openSheet, (page) => button(page, 'Close').click()],
};

for (const [way, [open, leave]] of Object.entries(WAYS_OUT)) {
  test(`${way} asks the guard: a no loses nothing, and a yes leaves`, async ({ page, finger }) => {
    await open(page, 'late');
    const note = page.getByLabel('Note');
    await note.fill('half a thought');
    const before = await boxOf(note);

    await leave(page, finger);
    await page.waitForFunction(() => window.questions.length === 1);
    await page.evaluate(() => window.questions.pop()(false));
    await rest(page);
    await expect(note).toHaveValue('half a thought');
    expect(await boxOf(note)).toEqual(before);

    await leave(page, finger);
    await page.waitForFunction(() => window.questions.length === 1);
    await page.evaluate(() => window.questions.pop()(true));
    await expect(note).toHaveCount(0);
    expect(await namesOf(page)).toEqual(['home']);
  });
}

test('a refused Escape leaves focus and the caret where they were', async ({ page }) => {
  await openModal(page, 'guard=refuse');
  await page.getByLabel('Note').fill('ac');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Escape');
  await page.keyboard.type('b');
  await expect(page.getByLabel('Note')).toHaveValue('abc');
});

test('Escape pressed three times while a guard is asking is one question', async ({ page }) => {
  await openModal(page, 'guard=late');
  await page.getByLabel('Note').fill('draft');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Escape');
  expect(await page.evaluate(() => window.questions.length)).toBe(1);
  await page.evaluate(() => window.questions[0](true));
  await expect(panelOf(page)).toHaveCount(0);
});

test('every way out of a pushed confirmation removes only that', async ({ page, finger }) => {
  const panel = await openSheet(page, 'confirm');
  const note = page.getByLabel('Note');
  await note.fill('draft');

  for (const retract of [
    () => button(page, 'Keep').click(),
    () => button(page, 'Back').click(),
    () => button(page, 'Close').click(),
    () => page.keyboard.press('Escape'),
    () => clickBackdrop(page),
    () => dragSheet(page, finger),
  ]) {
    await page.keyboard.press('Escape');
    await expect(panel).toHaveAccessibleName('Discard?');
    await page.waitForFunction(() => !document.getAnimations().length);
    await retract();
    await rest(page);
    expect(await namesOf(page)).toEqual(['home', 'first']);
    await expect(note).toBeFocused();
  }
  await expect(note).toHaveValue('draft');

  await page.keyboard.press('Escape');
  await button(page, 'Discard').click();
  await expect(panel).toHaveCount(0);
  await expect(button(page, 'Open')).toBeFocused();
});

test("a page's guard asks in a dialog, and the swipe springs back", async ({ page, finger }) => {
  await openDraft(page, 'confirm');
  await page.getByLabel('Note').fill('draft');
  await finger.swipe({ x: 8, y: 400 }, { x: 330 }, PACE);
  await expect(page.getByRole('heading', { name: 'Discard?' })).toBeFocused();
  await expect(page.locator('[data-stack-screen=draft]')).toHaveCSS('transform', 'none');

  await button(page, 'Discard').click();
  await rest(page);
  expect(await namesOf(page)).toEqual(['home']);
  await expect(button(page, 'Write')).toBeFocused();
});

test('the guard of a covered step is asked too, and force skips it', async ({ page }) => {
  const panel = await openModal(page, 'guard=refuse');
  await page.getByLabel('Note').fill('draft');
  await button(page, 'Next').click();
  await page.keyboard.press('Escape');
  expect(await namesOf(page)).toEqual(['first', 'second']);
  await page.evaluate(() => void window.stack.dismiss({ force: true }));
  await expect(panel).toHaveCount(0);
});

test('leaving the site asks only while a guard is enabled', async ({ page }) => {
  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void dialog.dismiss();
  });
  await openDraft(page, 'refuse');
  await page.getByLabel('Note').fill('draft');
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['beforeunload']);
  await expect(page.getByLabel('Note')).toHaveValue('draft');

  await page.getByLabel('Note').clear();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  expect(asked).toHaveLength(1);
});
