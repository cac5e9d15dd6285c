import type { CSSProperties } from 'react';

// Layout is inline so that it works with no stylesheet. The stylesheet repeats it for server HTML
// under a CSP that blocks style attributes.

export const CLIPPED_COLUMN: CSSProperties = {
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  flex: 'auto',
  minHeight: 0,
  // With `hidden`, focus on an arriving screen would scroll the outlet sideways.
  overflow: 'clip',
  isolation: 'isolate',
};

/** An inline height would beat a class, so with one the default is left to the stylesheet. */
export function fillUnlessStyled(props: { className?: string; style?: CSSProperties }) {
  return { ...CLIPPED_COLUMN, height: props.className ? undefined : '100%', ...props.style };
}

export const SCROLLER: CSSProperties = { flex: 'auto', minHeight: 0, overflow: 'auto' };

export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  top: 0,
  clipPath: 'inset(50%)',
};
