import type { AnchorHTMLAttributes, ReactNode, Ref } from 'react';
import type {
  ActionName,
  AnyOptions,
  AppScreens,
  CallOptions,
  Params,
  ParamsField,
  ParamsOf,
  ScreenName,
} from '../core/internal';

interface DomProps extends Omit<AnchorHTMLAttributes<HTMLElement>, 'href' | 'type'> {
  /** Gives the link's behaviour to its one child, in place of an element of its own. */
  asChild?: boolean;
  disabled?: boolean;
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
  | { action: 'pop' | 'popToRoot'; to?: never; options?: CallOptions }
  | { action: 'dismiss'; to?: never; options?: CallOptions & { result?: unknown } }
  | { action: 'popTo'; to: ScreenName<S> | (string & {}); options?: CallOptions }
  | { action: 'remove'; to?: string; options?: CallOptions }
  | { action: 'preload'; to: ScreenName<S>; options?: never }
);

export type StackLinkProps<S = AppScreens> = DomProps & (Opening<S, ScreenName<S>> | Other<S>);

/**
 * Of a union of every screen's props, the compiler can only say that none fits. So `to` and `action`
 * are inferred first, and leave one shape in which to find the wrong prop.
 */
export type LinkComponent = <
  S = AppScreens,
  To extends string = string,
  Action extends string = OpeningAction | Other<S>['action'],
>(
  props: { to?: To; action?: Action } & NoInfer<PropsFor<S, To, Action>>,
) => ReactNode;

type PropsFor<S, To, Action> = DomProps &
  ([Action] extends [Other<S>['action']]
    ? Other<S> & { action: Action }
    : string extends To
      ? Opening<S, ScreenName<S>> | Other<S>
      : [To] extends [ScreenName<S>]
        ? Opening<S, To> | ([Action] extends [OpeningAction] ? never : Other<S>)
        : { to: ScreenName<S> });

/** The props with the screens' types taken off. */
export interface AnyLinkProps extends Omit<DomProps, 'ref'> {
  action?: ActionName | 'preload';
  to?: unknown;
  params?: Params;
  options?: AnyOptions;
}
