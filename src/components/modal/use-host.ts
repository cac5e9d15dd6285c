import { useInsertionEffect, useState } from 'react';
import { hasFocus } from '../focus';

/**
 * Where a layer's portal goes. All that is outside a native modal dialog is inert, and beneath it.
 * So over one, the layer goes inside it, in a host that the top layer frees from its clipping.
 */
export function useHost(container: Element | null | undefined): Element {
  const [native] = useState(() => {
    const dialog = topNativeDialog();
    return dialog && !dialog.contains(container ?? null)
      ? { dialog, host: createHost() }
      : undefined;
  });

  // Before the layer's own effects, which need it in the document.
  useInsertionEffect(() => {
    if (!native) return;
    const { dialog, host } = native;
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
    });
    observer.observe(dialog.getRootNode(), {
      subtree: true,
      childList: true,
      attributeFilter: ['open'],
    });
    return () => {
      observer.disconnect();
      host.remove();
    };
  }, [native]);

  return native?.host ?? container ?? document.body;
}

function topNativeDialog(): HTMLDialogElement | undefined {
  const open = [...document.querySelectorAll<HTMLDialogElement>('dialog[open]')];
  const modals = open.filter((dialog) => dialog.matches(':modal'));
  return modals.find(hasFocus) ?? modals.pop();
}

function createHost(): HTMLElement {
  const host = document.createElement('div');
  host.style.all = 'unset';
  return host;
}
