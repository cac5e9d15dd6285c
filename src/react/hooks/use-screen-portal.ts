import { useEffect, useState } from 'react';
import { frameOf } from '../../document/frame-of';
import { useScreenScope } from '../contexts';

/**
 * A container for `createPortal` that sits above the screen's content, and hides and leaves with
 * the screen. It is `null` on a server and in the first render.
 */
export function useScreenPortal(): HTMLElement | null {
  const { instance } = useScreenScope('useScreenPortal');
  const [container, setContainer] = useState<HTMLElement | null>(null);

  useEffect(() => {
    const element = document.createElement('div');
    element.dataset.stackPortal = '';
    element.style.display = 'contents';
    frameOf(instance)?.append(element);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the element exists only once mounted
    setContainer(element);
    return () => element.remove();
  }, [instance]);

  return container;
}
