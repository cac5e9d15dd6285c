import { useId, useState } from 'react';
import { storeOf, type Stack, type UntypedScreens } from '../core/internal';

/**
 * A store may move, or be restored, before its provider hydrates. Where the server drew it as it opened,
 * the outlet says so by `mark`, and a stand-in hydrates that HTML. A store that the server had moved
 * has no mark, and the client must have moved it alike.
 */
export function useStandIn(stack: object | undefined, hydrating: boolean) {
  const id = useId();
  const [found] = useState((): { mark?: string; standIn?: Stack<UntypedScreens> } => {
    const served = hydrating && stack && storeOf(stack).extensions.served;
    if (!served) return {};
    const isMarked = globalThis.document?.querySelector(`[data-stack-served="${id}"]`);
    if (isMarked) return { mark: id, standIn: served.standIn() };
    return served.hasMoved() ? {} : { mark: id };
  });
  return { mark: found.mark, standIn: hydrating ? found.standIn : undefined };
}
