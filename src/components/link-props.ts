import type { AnchorHTMLAttributes, Ref } from 'react';
import type {
  ActionName,
  AnyOptions,
  CallOptions,
  Params,
  ParamsField,
  ParamsOf,
  RegisteredScreens,
  ScreenName,
} from '../core/internal';

interface DomProps extends Omit<AnchorHTMLAttributes<HTMLElement>, 'href' | 'type'> {
  /** Gives the link's behaviour to its one child, in place of an element of its own. */
  asChild?: boolean;
  disabled?: boolean;
}

type Opening<S> = {
  [N in ScreenName<S>]: {
    /** @default 'push' */
    action?: 'push' | 'replace' | 'navigate' | 'reset';
    to: N;
    options?: CallOptions<ParamsOf<S[N]>>;
  } & ParamsField<ParamsOf<S[N]>>;
}[ScreenName<S>];

type Other<S> = { params?: never } & (
  | { action: 'pop' | 'popToRoot'; to?: never; options?: CallOptions }
  | { action: 'dismiss'; to?: never; options?: CallOptions & { result?: unknown } }
  | { action: 'popTo'; to: ScreenName<S> | (string & {}); options?: CallOptions }
  | { action: 'remove'; to?: string; options?: CallOptions }
  | { action: 'preload'; to: ScreenName<S>; options?: never }
);

export type StackLinkProps<S = RegisteredScreens> = DomProps & {
  ref?: Ref<HTMLAnchorElement> | Ref<HTMLButtonElement> | Ref<HTMLElement>;
} & (Opening<S> | Other<S>);

/** The props with the screens' types taken off. */
export interface AnyLinkProps extends DomProps {
  action?: ActionName | 'preload';
  to?: unknown;
  params?: Params;
  options?: AnyOptions;
}
