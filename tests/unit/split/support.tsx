import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { defineScreen, StackHeader, StackModal, StackProvider, StackSplit } from 'stackway';
import { Probe } from '../react/support';

export * from '../react/support';

export const page = (options = {}, children = null) =>
  defineScreen(
    <Probe>
      <StackHeader />
      {children}
    </Probe>,
    options,
  );

const defaults = {
  home: page(),
  list: page({ pane: 'list' }),
  other: page({ pane: 'list' }),
  a: page({ title: 'Page A' }),
  b: page(),
  photo: page({ pane: 'full' }),
  ask: page({ modal: true }),
};

/** jsdom has no widths, so a split is wide there where its `minWidth` is 0. */
export function Split({ screens = {}, isWide = true, children = null, ...props }) {
  return (
    <StrictMode>
      <StackProvider screens={{ ...defaults, ...screens }} initial="list" {...props}>
        <StackSplit minWidth={isWide ? 0 : 720} placeholder="Nothing chosen" />
        <StackModal />
        {children}
      </StackProvider>
    </StrictMode>
  );
}

export function showSplit({ plugins = [], ...props } = {}) {
  let stack;
  const all = [...plugins, { connect: (connected) => void (stack = connected) }];
  const view = render(<Split plugins={all} {...props} />);
  const setWide = (isWide) => act(async () => view.rerender(<Split {...props} isWide={isWide} />));
  return { ...view, stack, setWide };
}

/** What is in view, as in `'list:list a:detail'`. */
export const panes = () =>
  [
    ...document.querySelectorAll(
      '[data-stack-split]>:is([data-stack-screen],[data-stack-placeholder]):not([data-hidden])',
    ),
  ]
    .map(({ dataset: { stackScreen = 'placeholder', pane } }) =>
      pane ? `${stackScreen}:${pane}` : stackScreen,
    )
    .join(' ');

export const backOf = (name) =>
  document.querySelector(`[data-stack-screen=${name}] [data-stack-back]`);
