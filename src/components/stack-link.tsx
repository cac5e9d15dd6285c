import { createElement, forwardRef, isValidElement, useContext } from 'react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { createActions, fail, findScreen, hrefOf, type RegisteredScreens } from '../core/internal';
import { ConfigContext, useScope, type Scope } from '../react/contexts';
import { adopt } from './adopt';
import type { AnyLinkProps, StackLinkProps } from './link-props';

const OPENING_ACTIONS = ['push', 'replace', 'navigate', 'reset'];

/** An `<a href>` where the screen has a URL, or else a button. It preloads on hover and focus. */
export const StackLink = /* @__PURE__ */ forwardRef<HTMLElement, AnyLinkProps>(function StackLink(
  { to, params, action = 'push', options, asChild, ...props },
  ref,
) {
  const scope = useScope('<StackLink>');
  const { store } = scope;
  const config = useContext(ConfigContext);
  const opens = OPENING_ACTIONS.includes(action);
  // A wrong name throws now, and not when someone at last clicks.
  if (opens && Object(to) !== to) findScreen(config, String(to));

  const href = opens && !props.disabled ? hrefOf(scope, { name: to, params, options }) : undefined;

  function onClick(event: MouseEvent) {
    if (href && opensElsewhere(event)) return;
    event.preventDefault();
    if (!props.disabled) perform(scope, { action, to, params, options });
  }

  function preload() {
    if (typeof to === 'string' && (opens || action === 'preload')) createActions(store).preload(to);
  }

  const element = asChild ? props.children : createElement(href ? 'a' : 'button', props);
  if (!isValidElement<object>(element)) {
    fail('invalid-option', '<StackLink asChild> needs one element as its child.');
  }
  const passed = asChild ? { ...props, children: undefined } : {};
  const behaviour = { onClick, onPointerEnter: preload, onFocus: preload, ref };
  return adopt(element, attributesFor(element, href), passed, behaviour);
}) as <S = RegisteredScreens>(props: StackLinkProps<NoInfer<S>>) => ReactNode;

function perform({ store, instance }: Scope, { action, to, params, options }: AnyLinkProps) {
  const actions = createActions(store, instance);
  switch (action) {
    case 'push':
    case 'replace':
    case 'navigate':
      return actions[action](to, params, options);
    case 'reset':
      return actions.reset({ name: to, params }, options);
    case 'pop':
      return actions.pop(1, options);
    case 'popTo':
    case 'remove':
      return actions[action]((to ?? instance?.entry.id) as string, options);
    case 'popToRoot':
    case 'dismiss':
      return actions[action](options);
    case 'preload':
      return actions.preload(to as string);
    default:
      fail('invalid-option', `Unknown action "${action}". Use an action's name, such as "push".`);
  }
}

function attributesFor({ type }: ReactElement, href: string | undefined) {
  if (type === 'button') return { type };
  // With no `href`, an anchor is out of the keyboard's reach.
  return { href: type === 'a' ? (href ?? '#') : href };
}

/** A click that asks for a new tab or window is the browser's. */
function opensElsewhere(event: MouseEvent): boolean {
  const { button, metaKey, ctrlKey, shiftKey, altKey, currentTarget } = event;
  const target = currentTarget.getAttribute('target') ?? '_self';
  const isLink = currentTarget.matches('a');
  return isLink && (!!button || metaKey || ctrlKey || shiftKey || altKey || target !== '_self');
}
