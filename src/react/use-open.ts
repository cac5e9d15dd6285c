import { useCallback } from 'react';
import type { Params } from '../core/entry';
import { openIn, type OpenOptions } from '../core/open-in';
import type { CallOptions } from '../core/options';
import type { Register, UntypedScreens } from '../core/register';
import type { ParamsOf, ResultOf, ScreenName } from '../core/screen';
import type { Initial, Move, ParamsAndOptions } from '../core/stack';
import { chainOf, useScope } from './contexts';

type RegisteredStacks = Register extends { stacks: infer T } ? T : Record<string, UntypedScreens>;

interface Via {
  /** The screen that holds the stack, for when it may not be on the outer stack yet. */
  via?: Exclude<Initial, readonly unknown[]>;
}

export type Open<Stacks = RegisteredStacks> = <
  Id extends keyof Stacks & string,
  N extends ScreenName<Stacks[Id]>,
>(
  stack: Id,
  name: N,
  ...rest: ParamsAndOptions<ParamsOf<Stacks[Id][N]>, CallOptions<ParamsOf<Stacks[Id][N]>> & Via>
) => Omit<Move<ResultOf<Stacks[Id][N]>>, 'id'>;

/** Gives a function that opens a screen in another tab or nested stack, mounted or not. */
export function useOpen<Stacks = RegisteredStacks>(): Open<Stacks> {
  const scope = useScope('useOpen');
  return useCallback(
    (id: string, name: string, params?: Params, options?: OpenOptions) => {
      const stores = chainOf(scope).map(({ store }) => store);
      return openIn(stores, id, name, params, options);
    },
    [scope],
  ) as Open<Stacks>;
}
