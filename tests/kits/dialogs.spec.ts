// A kit's dialog and ours, each over the other, and each closing as the other opens.
import { expect, test } from './test';
import { KITS } from './user';

for (const kit of [...KITS, 'native']) {
  test.describe(kit, () => {
    const hasPopups = kit !== 'native';

    for (const [where, field] of [
      ['inner', 'Inner field'],
      ['outer', 'Their field'],
    ]) {
      test(`its ${where} dialog works over ours, and closes alone`, async ({ user }) => {
        await user.open(kit);
        await user.startDraft();
        for (const leave of [user.escape, () => user.clickOutside()]) {
          await user.click(`Open ${where}`);
          await user.field(field).clear();
          await user.type(field, 'text');
          if (hasPopups && where === 'inner' && leave === user.escape)
            await user.choose('Inner select', 'Plum');
          await leave();
          await expect(user.field(field)).toHaveCount(0);
          await user.expectDraftKept();
          await user.expectFocusIn(user.layer('Ours'));
          expect(await user.wheel()).toBe(false);
        }
        await user.escape();
        await user.expectPageWorks();
      });
    }

    for (const [which, opener] of [
      ['ours', 'Ours on top'],
      ["a nested stack's", 'Nested on top'],
    ]) {
      test(`${which} works over its dialog, and closes alone`, async ({ user, page }) => {
        await user.open(kit, 'autofocus');
        await user.click('Open ours');
        const undimmed = await user.colourOfOurs();
        await user.escape();
        await user.click('Open theirs');
        await user.type('Their field', 'theirs');
        for (const leave of [user.escape, () => user.clickOutside()]) {
          await user.click(opener);
          await expect(user.field('Draft')).toBeFocused();
          expect(await user.colourOfOurs()).toEqual(undimmed);
          await expect(page.getByRole('dialog', { name: 'Ours' })).toBeVisible();
          await user.type('Draft', 'kept');
          expect(await user.wheel(page.getByTestId('list'))).toBe(true);
          await user.click(page.getByTestId('list'));
          await page.keyboard.press('Tab');
          await expect(user.layer('Ours').getByRole('button', { name: 'Close' })).toBeFocused();
          await leave();
          await expect(user.layer('Ours')).toHaveCount(0);
          await expect(user.field('Their field')).toHaveValue('theirs');
          await expect(user.button(opener)).toBeFocused();
        }
        await user.click(user.field('Their field'));
        await user.escape();
        await expect(user.field('Their field')).toHaveCount(0);
        await user.expectPageWorks(user.button('Open theirs'));
      });
    }

    if (hasPopups) {
      test('its popups work in ours over its dialog', async ({ user }) => {
        await user.open(kit);
        await user.click('Open theirs');
        await user.startDraft('Ours on top');
        await user.choose('Fruit', 'Plum');
        for (const leave of [user.escape, () => user.clickOutside()]) {
          await user.click(user.select('Fruit'));
          await leave();
          await expect(user.item('Pear')).toHaveCount(0);
          await user.click('Help');
          await user.click(user.field('Help field'));
          await leave();
          await expect(user.field('Help field')).toHaveCount(0);
        }
        await user.expectDraftKept();
        await user.escape();
        await user.click(user.field('Their field'));
        await user.escape();
        await user.expectPageWorks(user.button('Open theirs'));
      });
    }

    test('ours closes as its dialog opens', async ({ user }) => {
      await user.open(kit);
      await user.startDraft();
      await user.click('Swap to theirs');
      await expect(user.layer('Ours')).toHaveCount(0);
      await user.type('Their field', 'theirs');
      await user.escape();
      await user.expectPageWorks();
    });

    test('its dialog closes as ours opens', async ({ user }) => {
      await user.open(kit);
      await user.click('Open theirs');
      await user.click('Swap to ours');
      await expect(user.field('Their field')).toHaveCount(0);
      await user.expectFocusIn(user.layer('Ours'));
      await user.type('Draft', 'kept');
      expect(await user.wheel()).toBe(false);
      await user.escape();
      await user.expectPageWorks(user.button('Open theirs'));
    });
  });
}
