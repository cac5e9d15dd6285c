import type { CSSProperties, RefObject } from 'react';
import { onBackdropClick } from './page/dismissal';
import type { ShellState } from './use-shell-state';

const FILL: CSSProperties = { position: 'absolute', inset: 0 };

interface BackdropProps {
  element: RefObject<HTMLDivElement | null>;
  state: ShellState;
  onPress(): void;
}

/** The panel's sibling, so that a press that starts in one and ends in the other clicks neither. */
export function Backdrop({ element, state, onPress }: BackdropProps) {
  return (
    <div
      ref={element}
      data-stack-backdrop=""
      data-state={state}
      style={FILL}
      // A double click is one press, and closes one layer.
      onClick={({ detail, nativeEvent }) => detail < 2 && onBackdropClick(nativeEvent, onPress)}
    />
  );
}
