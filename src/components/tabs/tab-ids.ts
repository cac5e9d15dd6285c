/** The element ids that tie a tab to its panel. They go by index, since a tab's id may hold spaces. */
export function tabIds(prefix: string, index: number) {
  return { tabId: `${prefix}tab${index}`, panelId: `${prefix}panel${index}` };
}
