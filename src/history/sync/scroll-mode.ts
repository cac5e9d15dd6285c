/**
 * The stack scrolls the page for its own moves, and then history follows. A browser would undo that
 * with a position of its own, so an entry is `manual` from when the stack leaves it until it is back.
 */
export function createScrollMode() {
  /** A page that restores by itself is left as it is. */
  let wasAuto = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onEntry() {
    if (wasAuto) history.scrollRestoration = 'auto';
  }

  return {
    onLeave() {
      clearTimeout(timer);
      wasAuto ||= history.scrollRestoration === 'auto';
      if (wasAuto) history.scrollRestoration = 'manual';
    },
    /** A new entry takes the mode of the one before it. */
    onPush: onEntry,
    /** The browser restores after `popstate`. */
    onArrive() {
      if (wasAuto) timer = setTimeout(onEntry);
    },
  };
}
