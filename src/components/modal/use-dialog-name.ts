import { useContext, type RefObject } from 'react';
import type { Instance } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { useTitle } from '../../react/subscriptions';
import { headingOf } from '../focus';

/** Names the panel by the step's title, or else by its heading, which may come late or change. */
export function useDialogName(
  panel: RefObject<HTMLElement | null>,
  step: Instance,
  given: string | undefined,
): void {
  const config = useContext(ConfigContext);
  const own = useTitle(typeof given === 'string' ? undefined : step);
  const title = given ?? own;
  const fallback = config.labels?.dialog ?? 'Dialog';

  useClientLayoutEffect(() => {
    const element = panel.current!;
    let label = fallback;
    function name() {
      // An inert dialog, closing or under another, has no heading to find and keeps its name.
      label = title || headingOf(element)?.textContent || label;
      element.setAttribute('aria-label', label);
    }
    name();
    if (title) return;
    const observer = new MutationObserver(name);
    observer.observe(element, { subtree: true, childList: true, characterData: true });
    return () => observer.disconnect();
  }, [panel, step, title, fallback]);
}
