import type { CSSProperties, RefObject } from 'react';
import { onBackdropClick, onBackdropDown } from './page/dismissal';
import type { ShellState } from './use-shell-state';

const FILL: CSSProperties = { position: 'absolute', inset: 0 };

interface BackdropProps {
  element: RefObject<HTMLDivElement | null>;
  panel: RefObject<HTMLElement | null>;
  state: ShellState;
  onPress(): void;
}

/** The panel's sibling, so that a press that starts in one and ends in the other clicks neither. */
export function Backdrop({ element, panel, state, onPress }: BackdropProps) {
  return (
    <div
      ref={element}
      data-stack-backdrop=""
      data-state={state}
      style={FILL}
      onMouseDown={(event) => {
        event.preventDefault();
        onBackdropDown(panel.current!);
      }}
      // A double click is one press, and closes one layer.
      onClick={({ detail }) => detail < 2 && onBackdropClick(onPress)}
    />
  );
}
