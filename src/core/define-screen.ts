import { fail } from './errors';
import { loading } from './loading/loading';
import { askBeforeEnter } from './navigation/before-enter';
import type { ScreenOptions } from './screens/options';
import type { PropsOf, ScreenComponent, ScreenDefinition } from './screens/screen';
import { parseWith } from './screens/standard-schema';
import { checkUnlisted } from './screens/untrusted';
import type { Params } from './state/entry';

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
    // A definition brings the code for its own options, so an app with none ships none of it.
    loading,
    askBeforeEnter,
    checkUnlisted: schema && checkUnlisted,
    // Laid over the input, since many schemas strip the keys that they don't list.
    parse: (params: Params, name: string) =>
      schema ? { ...params, ...(parseWith(schema, params, name) as Params) } : params,
    returns: () => definition,
  };
  return definition as ScreenDefinition<PropsOf<C>, unknown, Data>;
}
