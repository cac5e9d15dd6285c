/** Closes what a screen has put in the top layer, which nothing else can cover, or reach past. */
export function leaveTopLayer(screen: Element | undefined): void {
  for (const element of screen?.querySelectorAll<HTMLDialogElement>('dialog[open],[popover]') ??
    []) {
    if (element.popover) element.togglePopover(false);
    if (element.open && 'close' in element && element.matches(':modal')) element.close();
  }
  const { fullscreenElement } = (screen?.getRootNode() ?? {}) as Document;
  if (screen?.contains(fullscreenElement ?? null)) document.exitFullscreen().catch(() => {});
}
