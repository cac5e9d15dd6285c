import { report, stacksInView, titleOf, type Snapshot } from '../core/internal';
import { native } from '../dom/native';
import type { AnyHistoryOptions } from './options';

/** Makes the document's title follow the screens. Where none has one, the page's own returns. */
export function followTitle(option: AnyHistoryOptions['title']): (snapshot: Snapshot) => string {
  let original = '';
  let shown: string | undefined;

  // A form or an image that is named "title" hides `document.title`.
  const read = () => native(document, 'title');

  function format(title: string) {
    try {
      return typeof option === 'function' ? option(title) : title;
    } catch (error) {
      report(error);
      return title;
    }
  }

  return (snapshot) => {
    const title = topTitle(snapshot);
    if (read() !== shown) original = read();
    const wanted = title ? format(title) : original;
    if (read() !== wanted) Reflect.set(Document.prototype, 'title', wanted, document);
    return (shown = read());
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
