// A kit's popups and toasts, in our dialog and around it.
import { expect, test } from './test';
import { KITS, type User } from './user';

const POPUPS = {
  select: {
    open: (user: User) => user.click(user.select('Fruit')),
    inside: (user: User) => user.item('Pear'),
  },
  menu: { open: (user: User) => user.click('More'), inside: (user: User) => user.item('Copy') },
  popover: {
    async open(user: User) {
      await user.click('Help');
      await user.click(user.field('Help field'));
    },
    inside: (user: User) => user.field('Help field'),
  },
};

for (const kit of KITS) {
  test.describe(kit, () => {
    test.beforeEach(({ user }) => user.open(kit));

    test('its select, menu and popover work inside ours', async ({ user }) => {
      await user.startDraft();
      await user.choose('Fruit', 'Plum');
      await user.click('More');
      await user.click(user.item('Copy'));
      expect(await user.log()).toEqual(['copy']);
      await user.click('Help');
      await user.type('Help field', 'why');
      await user.clickOutside();
      await user.expectDraftKept();
      await user.click('Save');
      await user.expectPageWorks();
    });

    for (const [name, { open, inside }] of Object.entries(POPUPS)) {
      test(`Escape and a press outside close its ${name}, and then ours`, async ({ user }) => {
        await user.startDraft();
        for (const leave of [() => user.clickOutside(), user.escape]) {
          await open(user);
          await expect(inside(user)).toBeVisible();
          await leave();
          await expect(inside(user)).toHaveCount(0);
          await user.expectDraftKept();
          await user.expectFocusIn(user.layer('Ours'));
          expect(await user.wheel()).toBe(false);
        }
        await user.escape();
        await user.expectPageWorks();
      });
    }

    test('its toast is on top and takes a click, raised from ours or before it', async ({
      user,
    }) => {
      await user.click('Notify early');
      await user.startDraft();
      await user.click('Undo');
      await expect(user.button('Undo')).toHaveCount(0);
      await user.click('Notify');
      await user.click('Undo');
      await expect(user.button('Undo')).toHaveCount(0);
      expect(await user.log()).toEqual(['undo', 'undo']);
      await user.expectDraftKept();
      await user.expectFocusIn(user.layer('Ours'));
      await user.escape();
      await user.expectPageWorks();
    });

    test('ours opens from its menu item, and gives focus to the trigger', async ({ user }) => {
      await user.click('Page menu');
      await user.click(user.item('Edit'));
      await expect(user.item('Edit')).toHaveCount(0);
      await user.expectFocusIn(user.layer('Ours'));
      await user.type('Draft', 'kept');
      expect(await user.wheel()).toBe(false);
      await expect(user.page.getByRole('dialog', { name: 'Ours' })).toBeVisible();
      await user.escape();
      await user.expectPageWorks(user.page.getByRole('button', { name: 'Page menu' }));
    });

    test('its menu pushes and pops a page', async ({ user, page }) => {
      await user.click('Page menu');
      await user.click(user.item('Details'));
      await user.expectFocusIn(page.locator('[data-stack-screen=details]'));
      await expect(page.locator('[data-stack-screen=home]')).toHaveAttribute('inert');
      await user.click('Details menu');
      await user.click(user.item('Leave'));
      await user.expectPageWorks(page.locator('[data-stack-screen=home]'));
    });

    test('its menu pushes and pops a step', async ({ user, page }) => {
      await user.startDraft();
      await user.click('More');
      await user.click(user.item('Next'));
      await user.expectFocusIn(page.locator('[data-stack-screen=details]'));
      await user.click('Details menu');
      await user.click(user.item('Leave'));
      await user.expectFocusIn(page.locator('[data-stack-screen=form]'));
      await user.expectDraftKept();
      await user.click('Save');
      await user.expectPageWorks();
    });

    test('ours closes from under its open select', async ({ user, page }) => {
      await user.startDraft();
      await user.click(user.select('Fruit'));
      await page.evaluate(() => window.stack.dismiss().finished);
      await user.expectPageWorks();
    });
  });
}
