import type { AnchorHTMLAttributes, ReactNode, Ref } from 'react';
import type {
  ActionName,
  AnyOptions,
  AppScreens,
  CallOptions,
  DismissOptions,
  Params,
  ParamsField,
  ParamsOf,
  ScreenName,
} from '../../core/internal';

interface DomProps extends Omit<AnchorHTMLAttributes<HTMLElement>, 'href' | 'type'> {
  /** Gives the link's behaviour to its one child, in place of an element of its own. */
  asChild?: boolean;
  disabled?: boolean;
  /** Starts loading the screen when the pointer rests on the link, and on focus or a press. @default true */
  preload?: boolean;
  /** Preloading also mounts the screen out of sight. @default false */
  prerender?: boolean;
  ref?: Ref<HTMLAnchorElement> | Ref<HTMLButtonElement> | Ref<HTMLElement>;
}

type OpeningAction = 'push' | 'replace' | 'navigate' | 'reset';

type Opening<S, Name extends keyof S> = {
  [N in Name]: {
    /** @default 'push' */
    action?: OpeningAction;
    to: N;
    options?: CallOptions<ParamsOf<S[N]>>;
  } & ParamsField<ParamsOf<S[N]>>;
}[Name];

type Other<S> = { params?: never } & (
  | { action: 'back' | 'pop' | 'popToRoot'; to?: never; options?: CallOptions }
  | { action: 'dismiss'; to?: never; options?: DismissOptions }
  | { action: 'popTo'; to: ScreenName<S> | (string & {}); options?: CallOptions }
  | { action: 'remove'; to?: string; options?: CallOptions }
  | { action: 'preload'; to: ScreenName<S>; options?: never }
);

export type StackLinkProps<S = AppScreens> = DomProps & (Other<S> | Opening<S, ScreenName<S>>);

/**
 * Of a union of every screen's props, the compiler can only say that none fits. So `to` and `action`
 * are inferred first, and leave one shape in which to find the wrong prop.
 */
export type LinkComponent = <
  S = AppScreens,
  To extends string = string,
  Action extends OpeningAction | Other<S>['action'] = never,
>(
  // No name is a symbol. The compiler infers from both branches, and checks against the second.
  props: [To] extends [symbol]
    ? { to?: To; action?: Action }
    : PropsFor<NoInfer<S>, NoInfer<To>, NoInfer<Action>>,
) => ReactNode;

type PropsFor<S, To, Action> = string extends To
  ? StackLinkProps<S>
  : [Action] extends [OpeningAction]
    ? DomProps & ([To] extends [keyof S] ? Opening<S, To> : Misnamed<S>)
    : StackLinkProps<S>;

interface Misnamed<S> {
  action?: OpeningAction;
  to: keyof S;
  params?: object;
  options?: object;
}

/** The props with the screens' types taken off. */
export interface AnyLinkProps extends Omit<DomProps, 'ref'> {
  action?: ActionName | 'back' | 'preload';
  to?: unknown;
  params?: Params;
  options?: AnyOptions;
}
