/**
 * React Router hears of no push but its own, so it takes the browser to be still on the entry
 * beneath a stack's. It would measure a Back through them from there, and its blockers undo a move
 * by that measure: by going the wrong way, or with `history.go(0)`, which reloads. So it is not
 * told of a Back between entries that it has never seen.
 */
export function trackUnseenEntries() {
  /** Where the router takes the browser to be. */
  let known: { index: number; url: string } | undefined;

  return {
    pushedFrom(index: unknown, url: string) {
      if (typeof index === 'number') known ??= { index, url };
    },

    /** The router has written an entry, and so knows its place again. */
    forget() {
      known = undefined;
    },

    /** Whether a traversal is no news to the router. */
    hides(from: unknown, to: unknown, url: string): boolean {
      const isHidden = known?.url === url && known.index <= Number(to) && Number(to) < Number(from);
      if (!isHidden) known = undefined;
      return isHidden;
    },
  };
}
