import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { createStack, defineScreen, StackHeader, StackProvider } from 'stackway';
import { Page, views } from '../app/support';

export { at, peek, stackError } from '../app/support';

export const Step = (props) => (
  <Page {...props}>
    <StackHeader />
    <input aria-label="Draft" />
  </Page>
);

const as = (modal) => defineScreen(Step, { modal });

export const screens = {
  home: Step,
  step: Step,
  plain: as(true),
  edit: as('drawer'),
  date: as({ variant: 'sheet', snapPoints: [0.5, 1] }),
  confirm: as('dialog'),
  options: as('adaptive'),
};

export function show({ children = views, ...options } = {}) {
  const stack = createStack({ screens, initial: 'home', ...options });
  const push = async (...names) => {
    const moves = [];
    for (const name of names) await act(async () => void moves.push(stack.push(...[name].flat())));
    return moves;
  };
  const app = <StackProvider stack={stack}>{children}</StackProvider>;
  return { stack, push, ...render(<StrictMode>{app}</StrictMode>) };
}

export const call = (action) => act(async () => ({ ...action() }));

export const panels = () => [...document.querySelectorAll('[data-stack-modal]')];

export const stepsIn = (element) =>
  [...element.querySelectorAll('[data-stack-screen]')].map(({ dataset }) => dataset.stackScreen);

/** Each layer as in `'drawer: edit step'`. */
export const layers = () =>
  panels().map((panel) => `${panel.dataset.variant}: ${stepsIn(panel).join(' ')}`);
