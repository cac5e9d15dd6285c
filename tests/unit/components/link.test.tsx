import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef } from 'react';
import { StackLink, StackModal, StackOutlet, StackProvider } from 'stackway';
import { createStack, defineScreen, lazyScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';

const Blank = () => null;

/** The link is on the top screen, above `a` and `b`. */
function setUp(link, { hasUrls = false, modal = false, more = {} } = {}) {
  const screens = { a: Blank, b: Blank, c: Blank, top: defineScreen(link, { modal }), ...more };
  const plugins = hasUrls ? [memoryHistory({ routes: { a: '/', c: '/c/:id' } })] : [];
  const stack = createStack({ screens, initial: ['a', 'b'], plugins });
  const { result } = stack.push('top');
  render(
    <StackProvider stack={stack}>
      <StackOutlet />
      <StackModal />
    </StackProvider>,
  );
  const entries = () => stack.getState().entries;
  return { result, entries, names: () => String(entries().map(({ name }) => name)) };
}

const link = (props) => <StackLink {...props}>{props.children ?? 'Go'}</StackLink>;
const go = () => screen.getByText('Go');
const TO_C = { to: 'c', params: { id: 'a/b' } };

test.each([
  [{ to: 'c' }, 'a,b,top,c'],
  [{ action: 'replace', to: 'c' }, 'a,b,c'],
  [{ action: 'navigate', to: 'b' }, 'a,b'],
  [{ action: 'reset', to: 'c' }, 'c'],
  [{ action: 'pop' }, 'a,b'],
  [{ action: 'popTo', to: 'a' }, 'a'],
  [{ action: 'popToRoot' }, 'a'],
  [{ action: 'remove' }, 'a,b'],
])('a link with %o leaves %s', async (props, expected) => {
  const { names } = setUp(link(props));
  await userEvent.click(go());
  expect(names()).toBe(expected);
});

test('a dismiss link can carry the result', async () => {
  const { result } = setUp(link({ action: 'dismiss', options: { result: 7 } }), { modal: true });
  await userEvent.click(go());
  expect(await result).toBe(7);
});

test('with no URL it is a button that submits no form', async () => {
  const { entries } = setUp(link({ ...TO_C, options: { modal: true } }));
  expect(screen.getByRole('button')).toHaveAttribute('type', 'button');
  await userEvent.click(go());
  expect(entries().at(-1).params).toEqual(TO_C.params);
  expect(screen.getByRole('dialog')).toBeInTheDocument();
});

test('with a URL it is a link, and a plain click stays in the app', () => {
  const { names } = setUp(link(TO_C), { hasUrls: true });
  expect(screen.getByRole('link')).toHaveAttribute('href', '/c/a%2Fb');
  expect(fireEvent.click(go())).toBe(false);
  expect(names()).toBe('a,b,top,c');
});

test.each([
  [{}, { ctrlKey: true }],
  [{}, { metaKey: true }],
  [{}, { shiftKey: true }],
  [{ target: '_blank' }, {}],
])("on a link with %o, a click with %o is the browser's", (props, click) => {
  const { names } = setUp(link({ ...TO_C, ...props }), { hasUrls: true });
  const wasPrevented = vi.fn();
  const stopJsdomNavigating = (event) => {
    wasPrevented(event.defaultPrevented);
    event.preventDefault();
  };
  addEventListener('click', stopJsdomNavigating, { once: true });
  fireEvent.click(go(), click);
  expect(wasPrevented).toHaveBeenCalledWith(false);
  expect(names()).toBe('a,b,top');
});

test.each([
  ['an onClick that prevents the default', { onClick: (event) => event.preventDefault() }],
  ['disabled', { disabled: true }],
  ['disabled on an anchor', { disabled: true, asChild: true, children: <a>Go</a> }],
])('%s stops it', async (_, props) => {
  const { names } = setUp(link({ ...TO_C, ...props }), { hasUrls: true });
  await userEvent.click(go());
  expect(names()).toBe('a,b,top');
});

test('asChild joins its classes, styles, refs and handlers with the child’s', async () => {
  const Fancy = forwardRef((props, ref) => <a {...props} ref={ref} />);
  const [outer, inner] = [createRef(), createRef()];
  const onClick = vi.fn();
  const { names } = setUp(
    <StackLink asChild {...TO_C} ref={outer} className="a" style={{ top: 1 }} onClick={onClick}>
      <Fancy ref={inner} className="b" style={{ left: 2 }} onClick={onClick}>
        Go
      </Fancy>
    </StackLink>,
    { hasUrls: true },
  );
  expect([outer.current, inner.current]).toEqual([go(), go()]);
  expect(go()).toHaveClass('a b');
  expect(go()).toHaveStyle({ top: '1px', left: '2px' });
  expect(go()).toHaveAttribute('href', '/c/a%2Fb');
  await userEvent.click(go());
  expect(onClick).toHaveBeenCalledTimes(2);
  expect(names()).toBe('a,b,top,c');
});

test('an anchor child with no URL still works by keyboard', async () => {
  const { names } = setUp(link({ action: 'pop', asChild: true, children: <a>Go</a> }));
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  expect(names()).toBe('a,b');
});

test.each([
  ['hover', () => userEvent.hover(go())],
  ['focus', () => userEvent.tab()],
])('%s preloads a lazy screen', async (_, approach) => {
  const loader = vi.fn(async () => ({ default: Blank }));
  setUp(link({ to: 'lazy' }), { more: { lazy: lazyScreen(loader) } });
  expect(loader).not.toHaveBeenCalled();
  await approach();
  await vi.waitFor(() => expect(loader).toHaveBeenCalledOnce());
});

test.each([
  [{ to: 'nowhere' }, /Unknown screen "nowhere"/],
  [{ to: 'a', asChild: true }, /needs one element/],
])('%o is an error as soon as it renders', (props, message) => {
  allowConsole(/Stackway|The above error/);
  const app = <StackProvider screens={{ a: Blank }}>{link(props)}</StackProvider>;
  expect(() => render(app)).toThrow(message);
});
