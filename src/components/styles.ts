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

/** Inline styles would beat a class, so with one the size and place are left to the stylesheet. */
export function fillUnlessStyled(props: {
  className?: string;
  style?: CSSProperties;
}): CSSProperties {
  const placing = props.className ? { position: undefined, flex: undefined } : { height: '100%' };
  return { ...CLIPPED_COLUMN, ...placing, ...props.style };
}

/** The variable is set by `followPageFlow`. */
export const SCROLLER: CSSProperties = {
  flex: 'auto',
  minHeight: 0,
  overflow: 'var(--_overflow, auto)',
};

export const VISUALLY_HIDDEN: CSSProperties = {
  position: 'absolute',
  top: 0,
  clipPath: 'inset(50%)',
};
