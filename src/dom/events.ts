/** The link that an event happened in, through shadow roots too. */
export function anchorOf(event: Event): HTMLAnchorElement | undefined {
  return event.composedPath().find((node) => node instanceof HTMLAnchorElement);
}

/** Whether the app has handled a click or a key, or Alt, Ctrl or Meta makes it a browser's shortcut. */
export function isHandledOrShortcut(event: MouseEvent | KeyboardEvent): boolean {
  return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
}
