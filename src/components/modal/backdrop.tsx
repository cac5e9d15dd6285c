import type { CSSProperties } from 'react';
import type { ShellState } from './use-shell-state';

const FILL: CSSProperties = { position: 'absolute', inset: 0 };

/** The panel's sibling, so that a press that starts in one and ends in the other clicks neither. */
export function Backdrop({ state, onPress }: { state: ShellState; onPress(): void }) {
  return (
    <div
      data-stack-backdrop=""
      data-state={state}
      style={FILL}
      // Focus stays in the dialog.
      onMouseDown={(event) => event.preventDefault()}
      // The second half of the double tap that opened the dialog lands here.
      onClick={({ detail }) => detail < 2 && onPress()}
    />
  );
}
