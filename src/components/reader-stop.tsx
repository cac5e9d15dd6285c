/**
 * When what has focus leaves the page, Orca moves to the first thing nearby in silence, and then says
 * nothing if focus comes to that same thing, or if it found none. This is that first thing.
 */
export function ReaderStop() {
  return <span tabIndex={-1} />;
}
