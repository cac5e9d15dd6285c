import { useMemo } from 'react';
import { actionsFor, openIn, type Open, type OpenableStacks } from '../../core/internal';
import { useScope } from '../contexts';

/** Gives a function that opens a screen in another tab or nested stack, mounted or not. */
export function useOpen<Stacks = OpenableStacks>(): Open<Stacks> {
  const scope = useScope('useOpen');
  const { open } = useMemo(() => actionsFor(scope, { open: openIn.bind(null, scope) }), [scope]);
  return open as Open<Stacks>;
}
