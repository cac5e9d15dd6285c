// What the parts with long screens share.
import { median } from './report.mjs';

export const ROWS = 1500;

/** There the floor hides what is covered, as any app with such screens would have to. */
export const heavy = ({ app, props }) => ({
  rows: ROWS,
  props: app === 'floor' ? { hides: true } : props,
});

/** Each contender's median as a ratio to that of the first, which is the floor. */
export function ratios(results) {
  const medians = results.map(median);
  return medians.map((ms) => `${(ms / medians[0]).toFixed(2)} (${ms.toFixed(1)} ms)`);
}
