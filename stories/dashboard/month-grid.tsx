import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../support';
import { addDays, addMonths, formatDay, isSameMonth, weekdayOf, weeksAround } from './days';

/** The days are one Tab stop. Arrows, Home, End, Page Up and Page Down move among them. */
export function MonthGrid({ value, onPick }: { value: string; onPick(day: string): void }) {
  const [cursor, setCursor] = useState(value);
  const cursorButton = useRef<HTMLButtonElement>(null);
  const monthId = useId();
  const weeks = weeksAround(cursor);

  function move(event: KeyboardEvent, from: string) {
    const forward = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
    const to = {
      ArrowLeft: addDays(from, -forward),
      ArrowRight: addDays(from, forward),
      ArrowUp: addDays(from, -7),
      ArrowDown: addDays(from, 7),
      Home: addDays(from, -weekdayOf(from)),
      End: addDays(from, 6 - weekdayOf(from)),
      PageUp: addMonths(from, -1),
      PageDown: addMonths(from, 1),
    }[event.key];
    if (!to) return;
    event.preventDefault();
    // The ref points at the new day only after a render.
    flushSync(() => setCursor(to));
    cursorButton.current?.focus();
  }

  return (
    <div className="invoices-month">
      <div>
        <IconButton
          icon="previous"
          label="Previous month"
          onClick={() => setCursor(addMonths(cursor, -1))}
        />
        <b id={monthId} aria-live="polite">
          {formatDay(cursor, { month: 'long', year: 'numeric' })}
        </b>
        <IconButton
          icon="next"
          label="Next month"
          onClick={() => setCursor(addMonths(cursor, 1))}
        />
      </div>
      <table role="grid" aria-labelledby={monthId}>
        <thead>
          <tr>
            {weeks[0]!.map((day) => (
              <th key={day} scope="col" abbr={formatDay(day, { weekday: 'long' })}>
                {formatDay(day, { weekday: 'short' })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {/* Keyed by place, so that a change of month neither drops focus nor takes it. */}
          {weeks.map((week, row) => (
            <tr key={row}>
              {week.map((day, column) => (
                <td key={column} aria-selected={day === value}>
                  <button
                    ref={day === cursor ? cursorButton : undefined}
                    type="button"
                    tabIndex={day === cursor ? 0 : -1}
                    autoFocus={day === value}
                    aria-label={formatDay(day, { dateStyle: 'long' })}
                    data-outside={isSameMonth(day, cursor) ? undefined : ''}
                    onClick={() => onPick(day)}
                    onKeyDown={(event) => move(event, day)}
                  >
                    {formatDay(day, { day: 'numeric' })}
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
