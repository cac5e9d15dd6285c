import { StackError, spring } from 'stackway';
import { expect, test } from 'vitest';

const pointsOf = ({ easing }) => easing.slice('linear('.length, -1).split(',').map(Number);

test('a physical spring follows the curve of a damped oscillator', () => {
  const timing = spring({ stiffness: 200, damping: 12, mass: 2 });
  const points = pointsOf(timing);
  const [decay, frequency] = [12 / 4, Math.sqrt(200 / 2 - 9)];
  points.forEach((point, index) => {
    const time = (index / (points.length - 1)) * (timing.duration / 1000);
    const swing = Math.cos(frequency * time) + (decay / frequency) * Math.sin(frequency * time);
    expect(point).toBeCloseTo(1 - Math.exp(-decay * time) * swing, 2);
  });
  expect([points[0], points.at(-1)]).toEqual([0, 1]);
});

test('a spring with a duration lasts that long, and overshoots only if it has bounce', () => {
  const [firm, lively] = [0, 0.5].map((bounce) => spring({ duration: 400, bounce }));
  expect([firm.duration, lively.duration, spring().duration]).toEqual([400, 400, 600]);
  expect(Math.max(...pointsOf(firm))).toBe(1);
  expect(Math.max(...pointsOf(lively))).toBeGreaterThan(1.1);
});

test.each([
  [{ damping: 0 }, /Bad spring damping 0/],
  [{ mass: NaN }, /Bad spring mass NaN/],
  [{ bounce: 2 }, /Bad spring bounce 2/],
  [{ duration: 20_000 }, /Bad spring duration 20000/],
  [{ duration: 300, stiffness: 100 }, /both kinds/],
  [{ damping: 0.01 }, /still moves after 10000 ms/],
])('%j is refused with the cause and the fix', (options, message) => {
  expect(() => spring(options)).toThrow(StackError);
  expect(() => spring(options)).toThrow(message);
});
