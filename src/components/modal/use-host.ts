import { useInsertionEffect, useState } from 'react';
import { isNativeModal } from '../../document/top-layer';
import type { Undo } from '../../dom/undo';
import { hasFocus, tryFocus } from '../focus';
import { findOpeners } from './page/openers';

/**
 * Where a layer's portal goes. All that is outside a native modal dialog is inert, and beneath it.
 * So over one, the layer goes inside it, in a host that the top layer frees from its clipping.
 */
export function useHost(container: Element | null | undefined): Element {
  const [native] = useState(() => {
    const dialog = topNativeDialog();
    if (!dialog || dialog.contains(container ?? null)) return;
    return { dialog, host: document.createElement('div') };
  });
  // Before the layer's own effects, which need it in the document.
  useInsertionEffect(() => native && lodge(native.host, native.dialog), [native]);
  return native?.host ?? container ?? document.body;
}

function topNativeDialog(): HTMLDialogElement | undefined {
  const modals = [...document.querySelectorAll('dialog')].filter(isNativeModal);
  return modals.filter(hasFocus).pop() ?? modals.pop();
}

function lodge(host: HTMLElement, dialog: HTMLDialogElement): Undo {
  host.style.all = 'unset';
  dialog.append(host);
  if (host.showPopover) {
    host.popover = 'manual';
    host.showPopover();
  }

  // The layer outlives a dialog that closes beneath it.
  const observer = new MutationObserver(() => {
    if (dialog.open && dialog.isConnected) return;
    observer.disconnect();
    host.removeAttribute('popover');
    document.body.append(host);
    tryFocus(findOpeners().find((each) => host.contains(each)));
  });
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] });

  return () => {
    observer.disconnect();
    host.remove();
  };
}
