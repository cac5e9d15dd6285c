import { titleOf } from '../core/internal';
import { shownStacks, type Frame } from './frames';
import type { AnyHistoryOptions } from './options';

/** Makes the document's title follow the screens. Where none has one, the page's own returns. */
export function followTitle(option: AnyHistoryOptions['title']): (frames: Frame[]) => void {
  let original = '';
  let shown: string | undefined;

  return (frames) => {
    const title = topTitle(frames);
    if (document.title !== shown) original = document.title;
    const wanted = title && typeof option === 'function' ? option(title) : title || original;
    if (document.title !== wanted) document.title = wanted;
    shown = document.title;
  };
}

function topTitle(frames: Frame[]): string | undefined {
  for (const frame of [...frames].reverse()) {
    const { live } = frame;
    const nested = topTitle(shownStacks(frame).flatMap(([, inner]) => inner));
    const title = nested ?? (live && titleOf(live[0].config, live[1]));
    if (title) return title;
  }
}
