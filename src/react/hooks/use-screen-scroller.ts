import { useState } from 'react';
import { frameOf, scrollerIn } from '../../document/frame-of';
import { scrollingFor } from '../../document/page-scroll';
import { useScreenScope } from '../contexts';
import { useClientLayoutEffect } from '../primitives';

/** The element that scrolls this screen, for a virtual list. It is `null` until the screen has mounted. */
export function useScreenScroller(): HTMLElement | null {
  const { instance } = useScreenScope('useScreenScroller');
  const [isMounted, setMounted] = useState(false);
  const [element, setElement] = useState<HTMLElement | null>(null);

  useClientLayoutEffect(() => {
    const frame = frameOf(instance);
    const scroller = scrollerIn(frame);
    // A frame's ref is set after the effects of what is in it. One more render still beats the paint.
    if (!scroller) return setMounted(true);
    const update = () => setElement(scrollingFor(scroller));
    update();
    // The outlet's style says when the page takes the scrolling over.
    const observer = new MutationObserver(update);
    observer.observe(frame!.parentElement!, { attributeFilter: ['style'] });
    return () => observer.disconnect();
  }, [instance, isMounted]);

  return element;
}
