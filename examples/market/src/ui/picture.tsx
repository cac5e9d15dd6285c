import type { ComponentProps } from 'react';
import type { Good, Shape } from '../../model';

/** Each shape's dark parts, and then its body. */
const PATHS: Record<Shape, [string, string]> = {
  mug: [
    'M62 42h6a11 11 0 0 1 0 22h-6v-5h6a6 6 0 0 0 0-12h-6z',
    'M28 32h36v36a10 10 0 0 1-10 10H38a10 10 0 0 1-10-10z',
  ],
  teapot: [
    'M32 66 14 44h8l12 10zM68 44h5a11 11 0 0 1-3 22v-5a6 6 0 0 0 2-12h-4zM40 38a10 8 0 0 1 20 0zM47 25h6v7h-6z',
    'M38 38h24a24 24 0 0 1 0 40H38a24 24 0 0 1 0-40z',
  ],
  bowl: ['M39 70h22v8H39z', 'M18 46h64a32 27 0 0 1-64 0z'],
  lamp: ['M48 46h4v12a10 10 0 0 1 5 20H43a10 10 0 0 1 5-20z', 'M39 20h22l11 29H28z'],
  candle: [
    'M49 40h2v10h-2zM50 20c9 11 8 20 0 20s-9-9 0-20z',
    'M32 48h36v24a6 6 0 0 1-6 6H38a6 6 0 0 1-6-6z',
  ],
  planter: [
    'M50 52C36 48 30 38 30 28c12 2 19 11 20 24zM50 52c-1-16 5-28 18-32 2 14-5 27-18 32z',
    'M30 50h40v8h-3l-4 20H37l-4-20h-3z',
  ],
  can: [
    'M42 70 14 36l4-3 26 26zM44 46a16 19 0 0 1 32 0h-4a12 15 0 0 0-24 0z',
    'M42 44h36l3 34H39z',
  ],
  vase: ['M49 38V22a6 6 0 1 1 2 0v16z', 'M43 34h14l-2 12c16 8 14 24 6 32H39c-8-8-10-24 6-32z'],
  clock: ['M50 20a29 29 0 1 0 .01 0z', 'M50 24a25 25 0 1 0 .01 0zM48 32h4v16l11 7-2 3-13-8z'],
  stool: [
    'M35 40h6l-3 16h24l-3-16h6l7 38h-5l-4-18H37l-4 18h-5z',
    'M31 30h38a5 5 0 0 1 0 11H31a5 5 0 0 1 0-11z',
  ],
};

export function Picture({ good, ...props }: { good: Good } & ComponentProps<'svg'>) {
  const [dark, body] = PATHS[good.shape];
  const glaze = (lightness: number, chroma: number) => `oklch(${lightness} ${chroma} ${good.hue})`;
  return (
    <svg viewBox="0 0 100 100" aria-hidden {...props}>
      <path d="M0 0h100v100H0z" fill={glaze(0.92, 0.035)} />
      <path d="M0 78h100v22H0z" fill={glaze(0.86, 0.05)} />
      <path d={dark} fill={glaze(0.42, 0.08)} />
      <path d={body} fill={glaze(0.64, 0.12)} fillRule="evenodd" />
    </svg>
  );
}
