import { version } from 'react';
import { isNativeModal } from '../document/top-layer';
import { ancestorsOf } from '../dom/flat-tree';

/** React 18 takes `inert` only as a string, and React 19 only as a boolean. jsdom ignores it. */
export function inertIf(inert: boolean) {
  const value = (version.startsWith('18.') ? '' : true) as boolean;
  return inert ? { inert: value, 'aria-hidden': true } : undefined;
}

export function isInert(element: Element): boolean {
  // A native modal dialog is in reach wherever it stands.
  const nearest = ancestorsOf(element).find(
    (each) => each.hasAttribute('inert') || isNativeModal(each),
  );
  return !!nearest?.hasAttribute('inert');
}

const holds = /* @__PURE__ */ new WeakMap<Element, ((isWanted: boolean) => void)[]>();

/** Makes an element inert, or gives it back, whatever a UI kit does to the same attributes. */
export function holdInert(element: Element, isWanted: boolean): void {
  if (isWanted && !holds.has(element)) {
    holds.set(element, [hold(element, 'inert', ''), hold(element, 'aria-hidden', 'true')]);
  }
  holds.get(element)?.forEach((set) => set(isWanted));
}

/**
 * A kit that found the attribute absent removes it when it is done, so it is put back. One that
 * writes over it has saved our value, and its next write restores that: by then it may be stale.
 */
function hold(element: Element, name: string, value: string) {
  let isWanted = false;
  /** Whether the attribute is there on our account, and so ours to remove. */
  let isOurs = false;
  /** Whether a kit has saved it, and has yet to restore it. */
  let isSaved = false;

  function update(writes: MutationRecord[]) {
    writes.forEach(({ oldValue }, at) => {
      const wasSet = oldValue !== null;
      const isSet = writes[at + 1] ? writes[at + 1]!.oldValue !== null : element.hasAttribute(name);
      if (!isSet) {
        // Removed by a kit that is done, if we still want it.
        isOurs = isWanted;
        if (isWanted) isSaved = false;
      } else if (isSaved && (wasSet || !isWanted)) {
        isOurs = true;
        isSaved = false;
      } else if (wasSet) {
        isSaved = true;
      }
    });
    if (isWanted && !element.hasAttribute(name)) {
      element.setAttribute(name, value);
      isOurs = true;
    } else if (!isWanted && isOurs) {
      element.removeAttribute(name);
      isOurs = false;
    }
    observer.takeRecords();
  }

  const observer = new MutationObserver(update);
  observer.observe(element, { attributeFilter: [name], attributeOldValue: true });
  return (wanted: boolean) => {
    isWanted = wanted;
    update(observer.takeRecords());
  };
}
