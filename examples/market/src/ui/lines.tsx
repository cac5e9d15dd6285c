import type { ReactNode } from 'react';
import { totalOf, type Line } from '../../model';
import { money } from './money';
import { Picture } from './picture';

interface LinesProps {
  lines: Line[];
  speed?: string;
  /** What ends each line. */
  action?(line: Line): ReactNode;
}

/** What is in a basket or an order, and what it comes to. */
export function Lines({ lines, speed, action }: LinesProps) {
  return (
    <div className="grid gap-4">
      <ul className="grid gap-4">
        {lines.map((line) => (
          <li key={`${line.good.id} ${line.size}`} className="flex items-center gap-4">
            <Picture good={line.good} className="size-16 shrink-0 rounded-xl" />
            <p className="me-auto font-medium">
              {line.good.name}
              <span className="block text-sm font-normal text-muted">
                {line.count} × {line.size}
              </span>
            </p>
            {money(totalOf([line]))}
            {action?.(line)}
          </li>
        ))}
      </ul>
      <p className="flex justify-between border-t border-line pt-4 font-semibold">
        {speed ? `Total, with ${speed.toLowerCase()} delivery` : 'Total'}{' '}
        <span>{money(totalOf(lines, speed))}</span>
      </p>
    </div>
  );
}
