const MAX_WAIT_MS = 300;

/**
 * Connects once React has had its turn, and returns the undo. Each screen hydrates a little later
 * than its provider, and React 18 throws away the HTML of one that is covered before then.
 */
export function afterHydration(connect: () => () => void): () => void {
  let undo: (() => void) | undefined;
  let isWanted = true;
  const start = () => {
    if (isWanted) undo = connect();
  };

  if (typeof requestIdleCallback === 'undefined') setTimeout(start);
  else requestIdleCallback(start, { timeout: MAX_WAIT_MS });

  return () => {
    isWanted = false;
    undo?.();
  };
}
