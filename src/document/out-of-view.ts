import { isElement } from '../dom/flat-tree';
import { closest, matches, native } from '../dom/native';
import { claimNames, returnNames } from './namesakes';
import { leaveTopLayer } from './top-layer';

const BENEATH_DIALOG = '[data-stack-screen][data-status=covered]:not([data-hidden])';

/** Keeps the screens and tabs in an outlet that are out of view from having a hold on those in view. */
export function watchOutOfView(outlet: HTMLElement, signal: AbortSignal): void {
  const evict = (element: Element) =>
    leaveTopLayer(
      closest(element, '[data-stack-screen][data-hidden],[data-stack-panel][data-hidden]') ??
        undefined,
    );

  const observer = new MutationObserver((changes) => {
    const arrived = new Set<Element>();
    for (const { target, attributeName, addedNodes } of changes) {
      addedNodes.forEach((node) => isElement(node) && node.isConnected && arrived.add(node));
      if (attributeName === 'data-status' && matches(target as Element, BENEATH_DIALOG)) {
        leaveTopLayer(target as Element, true);
      }
      if (attributeName === 'open') evict(target as Element);
      else if (attributeName) inReach(target.parentElement).forEach((each) => arrived.add(each));
    }
    returnNames();
    arrived.forEach(claimNames);
  });
  const attributeFilter = ['data-hidden', 'data-status', 'open'];
  observer.observe(outlet, { subtree: true, childList: true, attributeFilter });
  inReach(outlet).forEach(claimNames);

  outlet.addEventListener('toggle', ({ target }) => evict(target as Element), {
    capture: true,
    signal,
  });
  signal.addEventListener('abort', () => observer.disconnect());
}

function inReach(parent: Element | null): Element[] {
  const selector = '[data-stack-screen]:not([inert]),[data-stack-panel]:not([inert])';
  return parent ? [...native(parent, 'children')].filter((each) => matches(each, selector)) : [];
}
