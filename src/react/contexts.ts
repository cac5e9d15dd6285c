import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { chainOf, fail } from '../core/internal';
import type { Config, Entry, Instance, Position, StackState } from '../core/internal';
import type { Labels } from './labels';

/** Where a component stands. It never changes, so reading it causes no render. */
export interface Scope extends Position {
  /** The state that a server rendered. A screen may hydrate after the stack has moved on. */
  first: StackState;
  /** For the outlet's HTML to carry: see `useStandIn`. */
  mark?: string;
  /** In one of `<StackModal>`'s shells: whether a screen is a step of that shell. */
  hasStep?: (screen: Instance) => boolean;
  parent?: Scope;
}

export type ScreenScope = Scope & { instance: Instance };

export interface WrapperProps {
  entry: Entry;
  children: ReactNode;
}

export interface ViewOptions {
  /** How many screens an outlet keeps mounted, counted from the top. @default Infinity */
  maxMounted?: number;
  labels?: Labels;
  /** Rendered around every screen, and able to use its hooks. */
  wrapper?: ComponentType<WrapperProps> | null;
}

export type ViewConfig = Config & ViewOptions;

export const ScopeContext = /* @__PURE__ */ createContext<Scope | undefined>(undefined);

/** The provider's latest props. */
export const ConfigContext = /* @__PURE__ */ createContext<ViewConfig>({});

/** The nearest stack, or the nearest with that id. `user` names the caller in an error. */
export function useScope(user: string, id?: string): Scope {
  const scope =
    useContext(ScopeContext) ??
    fail(
      'no-provider',
      `${user} is outside any stack.`,
      process.env.NODE_ENV !== 'production' && 'Put it inside <StackProvider>.',
    );
  return (
    chainOf(scope).find(({ store }) => id === undefined || store.id === id) ??
    fail(
      'unknown-stack',
      `${user} is in no stack "${id}".`,
      process.env.NODE_ENV !== 'production' && 'Give an outer provider that id.',
    )
  );
}

/** The nearest screen, or the nearest with that name. */
export function useScreenScope(user: string, name?: string): ScreenScope {
  return (
    chainOf(useScope(user)).find(
      (scope): scope is ScreenScope =>
        !!scope.instance && (!name || scope.instance.entry.name === name),
    ) ??
    fail(
      'no-screen',
      `${user} is in no screen${name ? ` "${name}"` : ''}. Call it from inside one.`,
    )
  );
}
