import { activeElement, ancestorsOf, elementsIn } from '../../dom/flat-tree';
import { cutByKeyboard, watchKeyboard } from '../../dom/keyboard';
import { closest } from '../../dom/native';
import { listen, setStyle, undoAll, type Undo } from '../../dom/undo';
import { scrollingFor } from '../../document/page-scroll';
import { hasFocus } from '../focus';

/**
 * Does for a footer what `position: sticky` can't: holds it at the bottom where its parent does not
 * reach that, and lifts it above a phone's keyboard. It stays where it is in the DOM, so a button in
 * it submits its form.
 */
export function pinFooter(footer: HTMLElement): Undo | undefined {
  const scroller = closest(footer, '[data-stack-scroller]');
  if (!scroller || !globalThis.ResizeObserver) return;
  const around = ancestorsOf(footer).slice(1, ancestorsOf(footer).indexOf(scroller) + 1);
  let lift = 0;
  let unplace: Undo | undefined;
  let unlift: Undo | undefined;

  function gap() {
    const box = scroller!.getBoundingClientRect();
    // A transition may be scaling the screen.
    const scale = box.height / scroller!.offsetHeight;
    const bottom = box.top + scroller!.clientHeight * scale;
    return (bottom - footer.getBoundingClientRect().bottom) / scale - lift;
  }

  // By an offset, which changes no size that is being observed.
  function place() {
    unplace?.();
    scroller!.style.setProperty('--_footer', `${footer.offsetHeight + lift}px`);
    const needsHelp = scrollingFor(scroller!) === scroller && Math.abs(gap()) > 1;
    unplace = undoAll([
      needsHelp && setStyle(footer, 'position', 'relative'),
      needsHelp && setStyle(footer, 'bottom', 'auto'),
      needsHelp && setStyle(footer, 'top', `${Math.floor(gap())}px`),
    ]);
  }

  function avoidKeyboard() {
    const before = lift;
    [, lift] = cutByKeyboard(() => {
      const { top, bottom } = scroller!.getBoundingClientRect();
      return { top, bottom: Math.min(bottom, document.documentElement.clientHeight) };
    });
    if (lift === before) return;
    unplace?.();
    unplace = undefined;
    unlift?.();
    // The margin is room for the end of the content to scroll up into view.
    const raised = lift ? ['bottom', 'margin-bottom'] : [];
    unlift = undoAll(raised.map((property) => setStyle(footer, property, `${lift}px`)));
    place();
    if (hasFocus(scroller!) && !hasFocus(footer))
      activeElement()!.scrollIntoView({ block: 'nearest' });
  }

  // Whatever is around the footer, or beside one of those, may move it.
  const sizes = new ResizeObserver(place);
  const changes = new MutationObserver(observe);
  function observe() {
    sizes.disconnect();
    for (const element of [scroller!, ...around.flatMap(elementsIn)]) sizes.observe(element);
  }
  for (const element of around) {
    changes.observe(element, { childList: true, attributes: element !== scroller });
  }
  observe();

  return undoAll([
    listen(scroller, 'scroll', place),
    // A dialog as a whole keeps clear of the keyboard.
    !closest(footer, '[data-stack-layer]') && watchKeyboard(avoidKeyboard),
    () => {
      sizes.disconnect();
      changes.disconnect();
      unplace?.();
      unlift?.();
      scroller.style.removeProperty('--_footer');
    },
  ]);
}
