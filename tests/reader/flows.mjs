async function push(user) {
  await user.activate('Read');
  await user.shows('inbox:covered', 'message:active');
}

async function goBack(user) {
  await push(user);
  await user.activate('Back');
  await user.shows('inbox:active');
  await user.hears('Read push button');
}

async function openDialog(user) {
  await user.activate('Snooze');
  await user.shows('inbox:covered', 'day:active');
}

/** Each starts at the inbox of apps/mail.tsx. */
export const flows = {
  async 'a push says the new heading'(user) {
    await push(user);
    await user.hears('Lunch on Friday heading');
  },

  async 'a push says a heading that is first in its screen'(user) {
    await user.activate('Help');
    await user.shows('inbox:covered', 'help:active');
    await user.hears('Questions');
  },

  async 'a push with no transition says it too'(user) {
    await user.activate('Help at once');
    await user.shows('inbox:covered', 'help:active');
    await user.hears('Questions');
  },

  "the header's Back says the opener": goBack,

  async "the header's Back says the opener, with no history"(user) {
    await user.open('/mail?no-history');
    await goBack(user);
  },

  async "the browser's Back says the opener"(user) {
    await push(user);
    await user.press('alt+Left');
    await user.shows('inbox:active');
    await user.hears('Read push button');
  },

  async 'a page beside its list says its title, and F6 its heading'(user) {
    await user.open('/mail?split');
    await user.activate('Read');
    await user.shows('inbox:active', 'message:active');
    await user.hears('Lunch on Friday');
    await user.press('F6');
    await user.hears('Lunch on Friday heading');
  },

  async 'a change of tab says the tab'(user) {
    await user.activate('More');
    await user.shows('inbox:covered', 'sections:active', 'recent:active');
    await user.focus('tab', 'Files');
    await user.press('Right');
    await user.hears('People page tab');
  },

  async 'a dialog says its name as it opens'(user) {
    await openDialog(user);
    await user.hears('Pick a day dialog');
  },

  async "a dialog's next step says its heading"(user) {
    await openDialog(user);
    await user.activate('Tomorrow');
    await user.shows('inbox:covered', 'day:covered', 'hour:active');
    await user.hears('Pick an hour heading');
  },

  async 'a dialog says its opener as it closes'(user) {
    await openDialog(user);
    await user.press('Escape');
    await user.shows('inbox:active');
    await user.hears('Snooze push button');
  },
};
