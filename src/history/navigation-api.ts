/** The part of the Navigation API that is used, where there is one. */
export interface NavigationApi extends EventTarget {
  currentEntry: { key: string; index: number } | null;
  canGoForward: boolean;
  entries(): { key: string; sameDocument: boolean }[];
  traverseTo(key: string): { committed: Promise<unknown>; finished: Promise<unknown> };
}

/** Where there is no Navigation API, an element with the id "navigation" takes its name. */
export function navigationApi(): NavigationApi | undefined {
  const named = (window as { navigation?: NavigationApi }).navigation;
  return 'currentEntry' in Object(named) ? named : undefined;
}
