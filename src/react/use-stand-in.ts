import { useId, useState } from 'react';
import { storeOf } from '../core/internal';

/** For a store that may have moved, or been restored, before its provider hydrates. See `Served`. */
export function useStandIn(stack: object | undefined, hydrating: boolean) {
  const id = useId();
  const [found] = useState(() =>
    hydrating && stack ? storeOf(stack).extensions.served?.(id) : undefined,
  );
  return [found?.mark, hydrating ? found?.standIn : undefined] as const;
}
