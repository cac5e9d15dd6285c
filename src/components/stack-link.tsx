import { createElement, forwardRef, isValidElement, useContext } from 'react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { createActions } from '../core/actions';
import { findScreen } from '../core/config';
import { fail } from '../core/errors';
import type { RegisteredScreens } from '../core/register';
import { chainOf, ConfigContext, useScope } from '../react/contexts';
import { adopt } from './adopt';
import type { AnyLinkProps, StackLinkProps } from './link-props';

const OPENING_ACTIONS = ['push', 'replace', 'navigate', 'reset'];

/** An `<a href>` where the screen has a URL, or else a button. It preloads on hover and focus. */
export const StackLink = /* @__PURE__ */ forwardRef<HTMLElement, AnyLinkProps>(function StackLink(
  { to, params, action = 'push', options, asChild, ...props },
  ref,
) {
  const scope = useScope('<StackLink>');
  const { store, instance } = scope;
  const config = useContext(ConfigContext);
  const opens = OPENING_ACTIONS.includes(action);
  if (opens && Object(to) !== to) findScreen(config, String(to));

  const locator = chainOf(scope).find((each) => each.store.href)?.store;
  const href = opens ? locator?.href!(store, { name: to, params, options }) : undefined;

  function onClick(event: MouseEvent) {
    if (href && opensElsewhere(event)) return;
    event.preventDefault();
    const actions = createActions(store, instance);
    if (action === 'reset') actions.reset({ name: to, params }, options);
    else if (action === 'pop') actions.pop(1, options);
    else if (action === 'popTo') actions.popTo(to as string, options);
    else if (action === 'remove') actions.remove((to as string) ?? instance?.entry.id, options);
    else if (action === 'popToRoot' || action === 'dismiss') actions[action](options);
    else if (action === 'preload') preload();
    else if (opens) actions[action](to, params, options);
    else
      fail('invalid-option', `Unknown action "${action}". Use an action's name, such as "push".`);
  }

  function preload() {
    const isNamed = typeof to === 'string' && (opens || action === 'preload');
    if (isNamed) void createActions(store).preload(to);
  }

  const element = asChild ? props.children : createElement(href ? 'a' : 'button', props);
  if (!isValidElement(element)) {
    fail('invalid-option', '<StackLink asChild> needs one element as its child.');
  }
  const own = { onClick, onPointerEnter: preload, onFocus: preload, ref };
  const passed = asChild ? { ...props, children: undefined } : {};
  const role = element.type === 'button' ? { type: 'button' } : { href };
  return adopt(element as ReactElement<object>, role, passed, own);
}) as <S = RegisteredScreens>(props: StackLinkProps<S>) => ReactNode;

/** A click that asks for a new tab or window is the browser's. */
function opensElsewhere(event: MouseEvent): boolean {
  const { button, metaKey, ctrlKey, shiftKey, altKey, currentTarget } = event;
  const target = currentTarget.getAttribute('target') ?? '_self';
  const isLink = currentTarget.matches('a');
  return isLink && (!!button || metaKey || ctrlKey || shiftKey || altKey || target !== '_self');
}
