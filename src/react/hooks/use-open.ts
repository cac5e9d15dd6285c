import { useMemo } from 'react';
import { openIn, type Open, type OpenableStacks } from '../../core/internal';
import { useScope } from '../contexts';

/** Gives a function that opens a screen in another tab or nested stack, mounted or not. */
export function useOpen<Stacks = OpenableStacks>(): Open<Stacks> {
  const scope = useScope('useOpen');
  return useMemo(() => openIn.bind(null, scope), [scope]) as Open<Stacks>;
}
