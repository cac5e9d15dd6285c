import { fail } from '../errors';
import type { ScreenOptions } from '../screens/options';
import type { PropsOf, ScreenComponent, ScreenDefinition } from '../screens/screen';
import { parseWith } from '../screens/standard-schema';
import type { Params } from '../state/entry';
import { loading } from './loading';

/** Gives a screen options of its own, and with `.returns<T>()` a typed result. */
export function defineScreen<C extends ScreenComponent | { props: unknown }, Data = unknown>(
  component: C,
  options?: ScreenOptions<PropsOf<C>, Data>,
): ScreenDefinition<PropsOf<C>, unknown, Data> {
  const { validate: schema, load } = options ?? {};
  if (load && typeof load !== 'function') {
    fail('invalid-option', '`load` is no function. Pass one: `load: (params) => fetch(…)`.');
  }
  const definition = {
    ...options,
    view: component,
    loading,
    // Laid over the input, since many schemas strip the keys that they don't list.
    parse: (params: Params, name: string) =>
      schema ? { ...params, ...(parseWith(schema, params, name) as Params) } : params,
    returns: () => definition,
  };
  return definition as ScreenDefinition<PropsOf<C>, unknown, Data>;
}
