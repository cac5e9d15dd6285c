import { createElement, forwardRef, isValidElement } from 'react';
import type { MouseEvent, ReactElement } from 'react';
import { claimUntil, createActions, fail } from '../../core/internal';
import { useScope, type Scope } from '../../react/contexts';
import { unwrapLazy } from '../../react/primitives';
import { adopt } from '../adopt';
import type { AnyLinkProps, LinkComponent } from './link-props';
import { useIsCurrent } from './use-is-current';
import { useLinkHref } from './use-link-href';
import { usePreloading } from './use-preloading';

const OPENING_ACTIONS = ['push', 'replace', 'navigate', 'reset'];

/** An `<a href>` where the screen has a URL, or else a button. It preloads as the user shows interest. */
export const StackLink = /* @__PURE__ */ forwardRef<HTMLElement, AnyLinkProps>(function StackLink(
  { to, params, action = 'push', options, preload = true, prerender, asChild, ...props },
  ref,
) {
  const scope = useScope('<StackLink>');
  const opens = OPENING_ACTIONS.includes(action);
  const spec = opens ? { name: to, params, options } : undefined;
  const address = useLinkHref(scope, spec);
  const isCurrent = useIsCurrent(scope, spec);
  const href = props.disabled ? undefined : address;

  const isLoadable = typeof to === 'string' && (opens || action === 'preload');
  const preloading = usePreloading((interest) => {
    try {
      const how = { ...options, render: prerender, claim: claimUntil(interest) };
      void createActions(scope).preload(to as string, params ?? {}, how);
    } catch {
      // The mistake throws if the link is ever pressed.
    }
  });

  function onClick(event: MouseEvent) {
    if (href && opensElsewhere(event)) return;
    event.preventDefault();
    if (props.disabled) return;
    const move = perform(scope, { action, to, params, options, prerender });
    if ('outcome' in move) preloading.onClick(move);
  }

  const element = asChild
    ? unwrapLazy(props.children)
    : createElement(href ? 'a' : 'button', props);
  if (!isValidElement<object>(element)) {
    fail('invalid-option', '<StackLink asChild> needs one element as its child.');
  }
  const passed = asChild ? { ...props, children: undefined } : {};
  const behaviour = {
    'aria-current': isCurrent ? 'page' : undefined,
    onClick,
    ...(preload && isLoadable && !props.disabled && preloading.handlers),
    ref,
  };
  return adopt(element, attributesFor(element, href), passed, behaviour);
}) as LinkComponent;

function perform(scope: Scope, { action, to, params, options, prerender }: AnyLinkProps) {
  const actions = createActions(scope);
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
      return actions[action]((to ?? scope.instance?.entry.id) as string, options);
    case 'back':
    case 'popToRoot':
    case 'dismiss':
      return actions[action](options);
    case 'preload':
      return actions.preload(to as string, params, { render: prerender });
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
