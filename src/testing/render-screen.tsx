import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { buildStore, nameIn, resolveScreen } from '../core/internal';
import type {
  AnyComponent,
  DataOf,
  Params,
  ParamsField,
  ParamsOf,
  PropsOf,
  RegisteredScreens,
  ResultOf,
  ScreenComponent,
  ScreenName,
  Setup,
  Stack,
} from '../core/internal';
import { actNow } from './act';
import { withPlaceholders } from './placeholders';
import { TestStack, type TestStackOptions } from './test-stack';
import { withData } from './with-data';

interface Mounted {
  container: HTMLElement;
  unmount(): void;
}

export type RenderScreenOptions<S, P, View = Mounted, Data = unknown> = TestStackOptions<
  S,
  AnyComponent
> &
  ParamsField<P> & {
    /** Renders the stack, as Testing Library's `render` does. @default a new root in `body` */
    render?: (ui: ReactElement) => View;
    /** Names a component's entry, for a screen that calls `useScreen(name)` or the like. */
    name?: string;
    /** What `useScreenData` gives. The screen's own `load` is not called. */
    data?: Data;
  };

export type RenderedScreen<S, Result = unknown, View = Mounted> = View & {
  stack: Stack<S>;
  /** What the screen passes to `close`, or `undefined` however else it goes. */
  result: Promise<Result | undefined>;
};

interface Options extends Setup {
  params?: Params;
  render?: (ui: ReactElement) => object;
  name?: string;
  data?: unknown;
}

/** Options may be left out only where the screen requires no params. */
type Rest<S, P, View> =
  Record<never, never> extends P
    ? [options?: RenderScreenOptions<S, P, View>]
    : [options: RenderScreenOptions<S, P, View>];

/** Renders one screen, by name or as a component, pushed onto the entries of `initial`. */
export function renderScreen<C extends ScreenComponent, S = RegisteredScreens, View = Mounted>(
  component: C,
  ...rest: Rest<S, PropsOf<C>, View>
): RenderedScreen<S, unknown, View>;
export function renderScreen<S, N extends ScreenName<S>, View = Mounted>(
  name: N,
  options: { screens: S } & RenderScreenOptions<
    S,
    ParamsOf<NoInfer<S>[NoInfer<N>]>,
    View,
    DataOf<NoInfer<S>[NoInfer<N>]>
  >,
): RenderedScreen<S, ResultOf<S[N]>, View>;
export function renderScreen(screen: unknown, options: object = {}): object {
  const { params, render = mount, name: given, data: _, ...stackOptions } = options as Options;
  const known = stackOptions.screens;
  const name = typeof screen === 'string' ? screen : (given ?? nameIn(known, screen));
  // A component that the map has under that name keeps its options.
  const isMapped = typeof screen === 'string' || resolveScreen(known?.[name!]).view === screen;
  const wanted = isMapped ? known?.[name!] : screen;
  const own = name && wanted ? { [name]: withData(wanted, options) } : {};
  const setup = { ...stackOptions, screens: known ? { ...known, ...own } : withPlaceholders(own) };
  // Not `createStack`: the provider connects the plugins, so that unmounting disconnects them.
  const stack = buildStore(setup);
  const { result } = stack.push((name ?? withData(screen, options)) as string, params);
  return { ...render(<TestStack {...setup} stack={stack} />), stack, result };
}

function mount(ui: ReactElement): Mounted {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  actNow(() => root.render(ui));
  return {
    container,
    unmount() {
      actNow(() => root.unmount());
      container.remove();
    },
  };
}
