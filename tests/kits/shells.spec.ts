// A kit's dialog as the shell of the first layer, with <StackModal> for those above it.
import { expect, test } from './test';
import { KITS } from './user';

for (const kit of [...KITS, 'native']) {
  test.describe(kit, () => {
    test('as the shell it has steps, Back and a result, and our shell never shows', async ({
      user,
      page,
    }) => {
      await user.open(kit, 'shell');
      await page.evaluate(() => {
        const note = () =>
          document.querySelector('[data-stack-layer]') && window.log.push('our shell');
        new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
      });
      await user.startDraft();
      await expect(page.getByRole('dialog', { name: 'Shell of Ours' })).toHaveCount(1);
      await page.evaluate(() => window.stack.push('details').finished);
      await expect(page.getByRole('dialog', { name: 'Shell of Details' })).toHaveCount(1);
      await page.goBack();
      await user.rest();
      await user.expectDraftKept();

      const whileClosing = await user.button('Save').evaluate(async (save) => {
        save.click();
        await new Promise(requestAnimationFrame);
        return [save.isConnected, window.stack.getState().entries.length];
      });
      expect(whileClosing).toEqual([true, 1]);
      await user.expectPageWorks();
      expect(await user.log()).toEqual(['asked', 'result saved', 'page']);
    });

    test('as the shell it asks a guard, whose question is a layer above', async ({ user }) => {
      await user.open(kit, 'shell&guard');
      await user.startDraft();
      await user.escape();
      await user.expectFocusIn(user.layer('Question'));
      await user.escape();
      await expect(user.layer('Question')).toHaveCount(0);
      await expect(user.field('Draft')).toBeFocused();
      await expect(user.field('Draft')).toHaveValue('kept');
      await user.clickOutside();
      await user.click('Discard');
      await user.expectPageWorks();
    });

    test('as the shell it stays open for as long as a guard refuses', async ({ user, page }) => {
      await user.open(kit, 'shell&refuse');
      await user.startDraft();
      for (let presses = 0; presses < 4; presses++) await user.escape();
      await user.click(user.field('Draft'));
      await expect(user.field('Draft')).toHaveValue('kept');
      await page.evaluate(() => window.stack.dismiss({ force: true }).finished);
      await user.expectPageWorks();
    });

    test('as the shell it stays beneath a sheet, also after a reload', async ({ user, page }) => {
      await user.open(kit, 'shell');
      await user.click('Open ours');
      await user.click('Open sheet');
      await page.reload();
      await user.layer('Sheet').waitFor();
      await user.rest();
      await user.type('Sheet field', 'text');
      if (kit !== 'native') await user.choose('Sheet select', 'Pear');
      await user.clickOutside();
      await expect(user.layer('Sheet')).toHaveCount(0);
      await user.type('Draft', 'kept');
      await user.escape();
      await user.expectPageWorks(page.locator('[data-stack-screen=home]'));
    });
  });
}
