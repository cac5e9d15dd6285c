import type { Visitor } from './stories-visitor';
import { expect } from './support';

/** The main way through a story. The story is audited before and after it. */
export type Flow = (visitor: Visitor, allowConsole: (pattern: RegExp) => void) => Promise<void>;

const focusedIs = (visitor: Visitor, name: string | RegExp) =>
  expect(visitor.find('button', name)).toBeFocused();
const addressIs = (visitor: Visitor, url: string) =>
  expect(visitor.find('textbox', 'Address')).toHaveValue(url);

/** For a story with no flow of its own: its first control opens a screen, and Back returns to it. */
export const thereAndBack: Flow = async (visitor) => {
  const screens = visitor.page.locator('[data-stack-screen]');
  const opener = screens.locator('button, a[href]').first();
  await visitor.tabTo(opener);
  await visitor.key('Enter');
  await expect(screens).toHaveCount(2);
  await visitor.audit();
  await visitor.press(/^Back$/);
  await expect(screens).toHaveCount(1);
  await expect(opener).toBeFocused();
};

export const flows: Record<string, Flow> = {
  async 'mail/mail/Mail'(visitor) {
    await visitor.press(/Onboarding/);
    await visitor.sees('Onboarding, second draft');
    await visitor.audit();
    await visitor.press(/To me/);
    await visitor.sees('Contact');
    await visitor.audit();
    await visitor.press('Back');
    await focusedIs(visitor, /To me/);
    await visitor.press(/^Snooze$/);
    await visitor.sees('Snooze until');
    await visitor.audit();
    await visitor.press(/Tomorrow/);
    await visitor.sees('Inbox');
    await focusedIs(visitor, /Onboarding.*Snoozed · Thu/);
  },

  async 'mail/mail/TwoPanes'(visitor) {
    await visitor.page.setViewportSize({ width: 1100, height: 800 });
    await visitor.reads('Choose a message to read');
    await visitor.press(/Onboarding/);
    await visitor.sees('Onboarding, second draft');
    await focusedIs(visitor, /Onboarding/);
    await expect(visitor.find('button', /Onboarding/)).toHaveAttribute('aria-current', 'page');
    await visitor.audit();
    await visitor.key('F6');
    await visitor.press(/To me/);
    await visitor.sees('Contact');
    await visitor.sees('Inbox');
  },

  async 'wizard/wizard/Wizard'(visitor) {
    await visitor.type('Workspace name', 'North Pier');
    await visitor.key('Enter');
    await visitor.tabTo(visitor.find('radio', /Team/));
    await visitor.key('ArrowDown');
    await visitor.audit();
    await visitor.press('Create workspace');
    await visitor.reads('North Pier is ready, on the Company plan.');
  },

  async 'playground/playground/Playground'(visitor) {
    await visitor.press('Push');
    await visitor.press('Replace');
    await visitor.reads('1 › 3');
    await visitor.audit();
    await visitor.press('Pop to root');
    await visitor.sees('Screen 1');
  },

  async 'invite/invite/InviteMembers'(visitor) {
    await visitor.press('Invite members');
    await visitor.type('Email addresses', 'ines@example.com,kofi@example.com');
    await visitor.audit();
    await visitor.key('Escape');
    await visitor.sees('Discard invitations?');
    await visitor.audit();
    await visitor.press('Keep editing');
    await visitor.press('Continue');
    await visitor.press(/ines/, 'combobox');
    // Radix focuses the chosen option again once it has placed the list.
    await expect(visitor.find('listbox')).toBeInViewport();
    await visitor.audit();
    await visitor.key('ArrowDown');
    await expect(visitor.find('option', 'Admin')).toBeFocused();
    await visitor.key('Enter');
    await expect(visitor.find('combobox', /ines/)).toHaveText('Admin');
    await visitor.press('Ask for seats');
    await visitor.reads('Billing has been asked');
    await visitor.audit();
    await visitor.press('Continue');
    await visitor.sees('Review');
    await visitor.audit();
    await visitor.press('Send invitations');
    await visitor.reads('2 invitations sent');
    await focusedIs(visitor, 'Invite members');
  },

  async 'dashboard/dashboard/Invoices'(visitor) {
    const row = visitor.find('row', /INV-1045/);
    const status = visitor.find('combobox', 'Status');
    async function openDrawer() {
      await visitor.press('Actions for INV-1045');
      await expect(visitor.find('menuitem', 'Edit')).toBeFocused();
      await visitor.key('Enter');
      await expect(visitor.find('heading', 'Edit INV-1045')).toBeFocused();
    }

    await visitor.press('Actions for INV-1045');
    await expect(visitor.find('menu')).toBeInViewport();
    await visitor.audit();
    await visitor.key('Escape');
    await openDrawer();
    await visitor.audit();

    await visitor.press('Status', 'combobox');
    await expect(visitor.find('listbox')).toBeInViewport();
    await visitor.audit();
    await visitor.key('ArrowUp');
    await expect(visitor.find('option', 'Sent')).toBeFocused();
    await visitor.key('Enter');
    await expect(status).toBeFocused();

    await visitor.press('Due date');
    await focusedIs(visitor, /^6 March 2026/);
    await visitor.audit();
    await visitor.key('Escape');
    await focusedIs(visitor, 'Due date 6 March 2026');
    await visitor.key('Enter');
    await focusedIs(visitor, /^6 March 2026/);
    for (const key of ['PageDown', 'ArrowDown', 'ArrowRight', 'Enter']) await visitor.key(key);
    await focusedIs(visitor, 'Due date 14 April 2026');

    await visitor.key('Escape');
    await focusedIs(visitor, 'Keep editing');
    await expect(visitor.page.locator('[data-stack-modal][data-variant=drawer]')).toBeVisible();
    await visitor.audit();
    await visitor.key('Enter');
    await focusedIs(visitor, 'Due date 14 April 2026');
    await visitor.press('Save');
    await focusedIs(visitor, 'Actions for INV-1045');
    await expect(row).toContainText(/14 Apr 2026.*Sent/);

    await visitor.reads('INV-1045 saved');
    // Focus in a toast stops its clock.
    await visitor.key('F8');
    await visitor.audit();
    await visitor.press('Undo');
    await expect(row).toContainText(/6 Mar 2026.*Overdue/);

    await openDrawer();
    await visitor.type('Client', 'Tidal Power');
    await visitor.press('Cancel');
    await visitor.press('Discard');
    await focusedIs(visitor, 'Actions for INV-1045');
    await expect(row).toContainText('Tidal Energy');
  },

  async 'checkout/checkout/Checkout'(visitor) {
    await visitor.press('Continue to delivery');
    await expect(visitor.find('textbox', 'Postcode')).toBeFocused();
    await visitor.reads('Enter four or five digits.');
    await visitor.audit();
    await visitor.type('Postcode', '67000');
    await visitor.key('Enter');
    await visitor.tabTo(visitor.find('radio', /Standard/));
    await visitor.key('ArrowDown');
    await visitor.audit();
    await visitor.press('Continue to payment');
    await visitor.sees('Payment');
    await visitor.audit();
    await visitor.press('Pay €75');
    await visitor.sees('Thank you, Ines Moreau');
    await expect(visitor.find('button', 'Back')).toHaveCount(0);
  },

  async 'picker/picker/PickerSheet'(visitor) {
    await visitor.press(/To Paris/);
    await visitor.sees('Destination');
    await visitor.audit();
    await visitor.press('Resize');
    await visitor.press(/Berlin/);
    await focusedIs(visitor, /To Berlin/);
  },

  async 'sign-in/sign-in/SignIn'(visitor) {
    await visitor.press(/Your loans/, 'link');
    await visitor.sees('Sign in to see your loans');
    await addressIs(visitor, '/sign-in?next=%2Faccount');
    await visitor.audit();
    await visitor.press('Sign in');
    await visitor.sees('On loan to card 20417755');
    await visitor.audit();
    await visitor.press('Reload');
    await visitor.press('Sign out');
    await visitor.sees('Sign in to see your loans');
    await expect(visitor.page.getByText('Middlemarch')).toHaveCount(0);
    await visitor.press('Browser back');
    await visitor.sees('City Library');
    await visitor.press('Browser forward');
    await visitor.sees('Sign in to see your loans');

    await visitor.type('Library card', '31550042');
    await visitor.key('Enter');
    await visitor.sees('On loan to card 31550042');
    await visitor.press('Reload');
    await visitor.sees('On loan to card 31550042');
    await expect(visitor.page.getByText('20417755')).toHaveCount(0);
  },

  async 'sign-in/sign-in/DeepLink'(visitor) {
    await visitor.press('Sign in');
    await visitor.sees('Middlemarch');
    await addressIs(visitor, '/loans/middlemarch?from=reminder');
    await visitor.audit();
    await visitor.press('Browser back');
    await addressIs(visitor, '/account');
    await visitor.press('Browser back');
    await visitor.sees('City Library');
  },

  async 'tabs/tabs/TabbedApp'(visitor) {
    await visitor.press('30 min');
    await addressIs(visitor, '/recipes?within=30');
    await expect(visitor.find('link')).toHaveCount(1);
    await visitor.press('Any time');
    await addressIs(visitor, '/recipes');
    await visitor.press('Browser back');
    await expect(visitor.find('button', '30 min')).toHaveAttribute('aria-pressed', 'true');

    await visitor.press(/Shakshuka/, 'link');
    await addressIs(visitor, '/recipes/shakshuka');
    await visitor.audit();
    await visitor.press(/^tortilla$/, 'link');
    await visitor.sees('Potato tortilla');
    await visitor.press(/Eggs/, 'link');
    await addressIs(visitor, '/pantry/eggs');
    await visitor.press('Reload');
    await visitor.sees('Eggs');
    await visitor.tabTo(visitor.find('tab', 'Pantry'));
    await visitor.key('ArrowLeft');
    await visitor.sees('Potato tortilla');
    await addressIs(visitor, '/recipes/tortilla');
  },

  async 'tabs/tabs/DeepLink'(visitor, allowConsole) {
    allowConsole(/opens nothing/);
    await visitor.sees('Tomatoes');
    await visitor.press(/^Back$/);
    await visitor.sees('Pantry');
    await addressIs(visitor, '/pantry');
    await visitor.type('Address', '/pantry/truffles');
    await visitor.key('Enter');
    await visitor.sees('Not found');
    await visitor.audit();
    await visitor.press('Go to the recipes');
    await addressIs(visitor, '/recipes');
  },

  async 'data/data/LoadingData'(visitor) {
    await visitor.press(/Moby-Dick/);
    await visitor.sees('Moby-Dick');
    await visitor.reads('2 copies');
    await visitor.audit();
    await visitor.press('Back');
    await visitor.press(/Cardenio/);
    await visitor.reads('No copy of this book is left.');
  },

  async 'lazy/lazy/LazyScreens'(visitor, allowConsole) {
    allowConsole(/The connection dropped/);
    await visitor.press(/Refunds/);
    await visitor.reads('Something went wrong.');
    await visitor.audit();
    await visitor.press(/^Retry$/);
    await visitor.sees('29 refunds this week');
  },

  async 'one-screen/one-screen/OneScreen'(visitor) {
    await visitor.press('Get help');
    await visitor.sees('help');
    await visitor.press('Back');
    await focusedIs(visitor, 'Get help');
    await visitor.press('Back');
    await visitor.sees('orders');
  },

  async 'devtools/devtools/DevTools'(visitor) {
    await visitor.press('Account');
    await visitor.press('Email digest');
    await visitor.reads('push settings › account › digest');
    await visitor.press('Back');
    await visitor.reads('pop settings › account');
  },

  async 'sleeping/sleeping/SleepingScreens'(visitor) {
    await visitor.type('Note on Files', 'Tidy up');
    await visitor.press('Clients');
    await visitor.press('2026');
    await visitor.reads('2 of 3 mounted');
    await visitor.press('Options');
    await focusedIs(visitor, 'Reverse order');
    await visitor.audit();
    await visitor.press('Go to Files');
    await expect(visitor.find('textbox', 'Note on Files')).toHaveValue('Tidy up');
  },
};
