// A day is a string such as `2026-03-31`, read in UTC so that no time zone moves it.

const dayOf = (date: Date) => date.toISOString().slice(0, 10);

export const formatDay = (day: string, options: Intl.DateTimeFormatOptions) =>
  new Date(day).toLocaleDateString('en-GB', { ...options, timeZone: 'UTC' });

/** From 0 for Monday. */
export const weekdayOf = (day: string) => (new Date(day).getUTCDay() + 6) % 7;

export const isSameMonth = (a: string, b: string) => a.slice(0, 7) === b.slice(0, 7);

export function addDays(day: string, count: number) {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + count);
  return dayOf(date);
}

/** Stops at the end of a shorter month. */
export function addMonths(day: string, count: number) {
  const date = new Date(day);
  const wanted = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  date.setUTCDate(Math.min(wanted, date.getUTCDate()));
  return dayOf(date);
}

/** Always six, so that every month is as tall as the next. */
export function weeksAround(day: string) {
  const first = `${day.slice(0, 8)}01`;
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, index) => addDays(first, week * 7 + index - weekdayOf(first))),
  );
}
