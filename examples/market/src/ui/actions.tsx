import type { ReactNode } from 'react';
import { StackFooter } from 'stackway';

/** A screen's main buttons, in line with its column. */
export function Actions({ children }: { children: ReactNode }) {
  return (
    <StackFooter className="px-0">
      <div className="column gap-2 py-0">{children}</div>
    </StackFooter>
  );
}
