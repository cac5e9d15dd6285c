import 'stackway/styles.css';
import { animate } from 'framer-motion';
import * as stackway from 'stackway';
import { mount } from '../support/mount';

const { StackHeader, StackModal, StackOutlet, StackProvider, createStack, defineScreen } = stackway;

function Page({ name, color }: { name: string; color: string }) {
  const open = () => window.onOpen();
  return (
    <div style={{ minHeight: '100%', background: color }}>
      <StackHeader title={name} />
      <button
        style={{ position: 'absolute', left: 40, top: 600, width: 120, height: 40 }}
        onClick={open}
      >
        Open from {name}
      </button>
    </div>
  );
}

const screens = {
  a: <Page name="a" color="#fde68a" />,
  b: <Page name="b" color="#93c5fd" />,
  c: <Page name="c" color="#fca5a5" />,
  signIn: defineScreen(() => <Page name="signIn" color="#ddd" />, { group: 'account' }),
  signUp: defineScreen(() => <Page name="signUp" color="#bbb" />, { group: 'account' }),
};
const stack = createStack({ screens, initial: 'a' });
const reveal = stackway.circularReveal();
const shell = stackway.defineTransition({
  extends: stackway.pop,
  duration: 1000,
  easing: 'linear',
  timing: { front: { opacity: { delay: 500 } }, backdrop: { opacity: { duration: 500 } } },
});

// The specs define their transitions in the page.
Object.assign(window, { stackway, stack, animate });

mount(
  <StackProvider stack={stack} transitions={{ reveal }} groupTransition={stackway.slideFromBottom}>
    <StackOutlet />
    <StackModal transition={shell} />
  </StackProvider>,
);
