import type { App } from './support';

/** Each example has a page before its flow, the flow's own page, and one that the flow links to. */
export const flows = {
  'react-router': {
    pages: { before: 'Basket', own: 'Checkout', after: 'Orders' },
    path: '/checkout',
    screens: ['address', 'delivery', 'review'],
    buttons: ['Choose delivery', 'Next day'],
    link: 'See earlier orders',
    finish: { button: 'Place order', heading: 'Orders', path: '/orders' },
    field: { label: 'Street', step: 0 },
    indexKey: 'idx',
  },
  'tanstack-router': {
    pages: { before: 'Overview', own: 'Team', after: 'Billing' },
    path: '/team',
    screens: [undefined, 'person', 'role'],
    buttons: ['Invite', 'Choose a role'],
    link: 'See what a seat costs',
    finish: { button: 'Edit and pay', heading: 'Billing', path: '/billing' },
    field: { label: 'Email', step: 1 },
    indexKey: '__TSR_index',
  },
  next: {
    pages: { before: 'Home', own: 'Sign up', after: 'Pricing' },
    path: '/signup',
    screens: ['workspace', 'plan', 'summary'],
    buttons: ['Choose a plan', 'Studio'],
    link: 'Compare prices',
    finish: { button: 'Create workspace', heading: 'Help', path: '/help' },
    field: { label: 'Workspace', step: 0 },
  },
};

/** Moves through a flow whose history is: the page before, three steps, the page after. */
export function walk(app: App, example: keyof typeof flows) {
  const { pages, screens, buttons } = flows[example];
  const atStep = (step: number) => app.shows(pages.own, screens[step], step + 1);
  const advance = async (from: number, to = from + 1) => {
    for (let step = from; step < to; step++) {
      await app.press(buttons[step]);
      await atStep(step + 1);
    }
  };
  return {
    atStep,
    advance,
    atPageBefore: () => app.shows(pages.before, undefined, 0),
    atPageAfter: () => app.shows(pages.after, undefined, screens.length + 1),
    async start(step = 0) {
      await app.open('/');
      await app.follow(pages.own);
      await atStep(0);
      await advance(0, step);
    },
  };
}
