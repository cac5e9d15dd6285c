import { stacksInView, titleOf, type Snapshot } from '../core/internal';
import type { AnyHistoryOptions } from './options';

/** Makes the document's title follow the screens. Where none has one, the page's own returns. */
export function followTitle(option: AnyHistoryOptions['title']): (snapshot: Snapshot) => string {
  let original = '';
  let shown: string | undefined;

  return (snapshot) => {
    const title = topTitle(snapshot);
    if (document.title !== shown) original = document.title;
    const wanted = title && typeof option === 'function' ? option(title) : title || original;
    if (document.title !== wanted) document.title = wanted;
    return (shown = document.title);
  };
}

export function topTitle(snapshot: Snapshot): string | undefined {
  for (const entry of [...snapshot].reverse()) {
    const { instance } = entry;
    const nested = topTitle(stacksInView(entry).flatMap(([, inner]) => inner));
    const title = nested ?? (instance && titleOf(instance.store.config, instance));
    if (title) return title;
  }
}
