import { useCallback } from 'react';
import { openIn } from '../../core/internal';
import type {
  CallOptions,
  Initial,
  Move,
  OpenOptions,
  Params,
  ParamsAndOptions,
  ParamsOf,
  Register,
  RegisteredScreens,
  ResultOf,
  ScreenComponent,
  ScreenName,
  UntypedScreens,
} from '../../core/internal';
import { useScope } from '../contexts';

type RegisteredStacks = Register extends { stacks: infer T } ? T : Record<string, UntypedScreens>;

type OneScreen<S> = Exclude<Initial<S>, readonly unknown[] | ScreenComponent>;

interface Via<Stacks> {
  /** The screen that holds the stack, for when it may not be on the outer stack yet. */
  via?:
    OneScreen<RegisteredScreens> | { [Id in keyof Stacks]: OneScreen<Stacks[Id]> }[keyof Stacks];
}

export type Open<Stacks = RegisteredStacks> = <
  Id extends keyof Stacks & string,
  N extends ScreenName<Stacks[Id]>,
>(
  stack: Id,
  name: N,
  ...rest: ParamsAndOptions<
    ParamsOf<Stacks[Id][N]>,
    CallOptions<ParamsOf<Stacks[Id][N]>> & Via<Stacks>
  >
) => Omit<Move<ResultOf<Stacks[Id][N]>>, 'id'>;

/** Gives a function that opens a screen in another tab or nested stack, mounted or not. */
export function useOpen<Stacks = RegisteredStacks>(): Open<Stacks> {
  const scope = useScope('useOpen');
  return useCallback(
    (id: string, name: string, params?: Params, options?: OpenOptions) =>
      openIn(scope, id, name, params, options),
    [scope],
  ) as Open<Stacks>;
}
