import { matches } from '../dom/native';

/** Whether `showModal()` has opened it. jsdom has no top layer, and may not know the selector. */
export function isNativeModal(element: Element): element is HTMLDialogElement {
  const isKnown = element.localName === 'dialog' && globalThis.CSS?.supports?.('selector(:modal)');
  return !!isKnown && matches(element, ':modal');
}

/**
 * Closes what a screen has put in the top layer, which nothing else can cover, or reach past. Our own
 * dialog opens inside a native one, so beneath that, the native one `mayStay`.
 */
export function leaveTopLayer(screen: Element | undefined, mayStay?: boolean): void {
  for (const element of screen?.querySelectorAll<HTMLElement>('dialog[open],[popover]') ?? []) {
    if (mayStay && element.querySelector('[data-stack-layer]')) continue;
    if (element.popover) element.togglePopover(false);
    if (!mayStay && isNativeModal(element)) element.close();
  }
  const { fullscreenElement } = (screen?.getRootNode() ?? {}) as Document;
  if (screen?.contains(fullscreenElement ?? null)) document.exitFullscreen().catch(() => {});
}
