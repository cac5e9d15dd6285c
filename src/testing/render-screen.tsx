import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { buildStore } from '../core/internal';
import type {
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

interface Mounted {
  container: HTMLElement;
  unmount(): void;
}

export type RenderScreenOptions<S, P, View = Mounted> = TestStackOptions<S> &
  ParamsField<P> & {
    /** Renders the stack, as Testing Library's `render` does. @default a new root in `body` */
    render?: (ui: ReactElement) => View;
  };

export type RenderedScreen<S, Result = unknown, View = Mounted> = View & {
  stack: Stack<S>;
  /** What the screen passes to `close`, or `undefined` however else it goes. */
  result: Promise<Result | undefined>;
};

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
  options: { screens: S } & RenderScreenOptions<S, ParamsOf<NoInfer<S>[NoInfer<N>]>, View>,
): RenderedScreen<S, ResultOf<S[N]>, View>;
export function renderScreen(screen: unknown, options: object = {}): object {
  const {
    params,
    render = mount,
    ...given
  } = options as Setup & {
    params?: Params;
    render?: (ui: ReactElement) => object;
  };
  const setup = { ...given, screens: given.screens ?? withPlaceholders() };
  // Not `createStack`: the provider connects the plugins, so that unmounting disconnects them.
  const stack = buildStore(setup);
  const { result } = stack.push(screen as string, params);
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
