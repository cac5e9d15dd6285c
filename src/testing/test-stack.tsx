import { StackModal } from '../components/modal/stack-modal';
import { StackOutlet } from '../components/outlet/stack-outlet';
import type { Screens } from '../core/internal';
import { StackProvider, type StackProviderProps } from '../react/stack-provider';

/** The provider's props. Without `screens`, any name opens a placeholder headed by that name. */
export type TestStackOptions<S, Given = unknown> = Omit<
  StackProviderProps<S, Given>,
  'stack' | 'children'
>;

/** A whole stack: its pages, and its dialog. */
export function TestStack(props: Record<string, unknown>) {
  return (
    <StackProvider {...(props as StackProviderProps<Screens>)}>
      <StackOutlet />
      <StackModal />
    </StackProvider>
  );
}
