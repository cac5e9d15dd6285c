import { defineScreen, resolveScreen, type Params } from '../core/internal';

/** A screen whose `load` gives `data` at once, where a test's options have any. */
export function withData(screen: unknown, options: { data?: unknown }): unknown {
  if (!('data' in options)) return screen;
  const { view, ...given } = resolveScreen(screen);
  return { ...defineScreen(view as (props: Params) => null), ...given, load: () => options.data };
}
