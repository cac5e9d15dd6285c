// What the server and the app both know.

export const CATEGORIES = ['Kitchen', 'Light', 'Garden', 'Living'];

export type Shape =
  'mug' | 'teapot' | 'bowl' | 'lamp' | 'candle' | 'planter' | 'can' | 'vase' | 'clock' | 'stool';

export interface Good {
  id: number;
  name: string;
  category: string;
  shape: Shape;
  /** The hue of its glaze, in degrees. */
  hue: number;
  cents: number;
}

export interface Product extends Good {
  about: string;
  related: Good[];
}

export interface Line {
  good: Good;
  size: string;
  count: number;
}

export interface Delivery {
  name: string;
  street: string;
  town: string;
  speed: string;
}

export interface Order {
  id: number;
  lines: Line[];
  delivery: Delivery;
}

export const SIZES = ['Small', 'Medium', 'Large'];

export const SPEEDS = [
  { name: 'Standard', days: '3 to 5 days', cents: 0 },
  { name: 'Express', days: 'Tomorrow', cents: 900 },
];

export function totalOf(lines: Line[], speed?: string) {
  const postage = SPEEDS.find(({ name }) => name === speed)?.cents ?? 0;
  return lines.reduce((sum, { good, count }) => sum + good.cents * count, postage);
}
