import { useId, type ComponentProps } from 'react';

/** Hues of the sky's top, its horizon and the land. */
const PALETTES = [
  [265, 25, 290],
  [205, 175, 165],
  [335, 40, 10],
  [225, 320, 240],
  [195, 50, 110],
  [20, 45, 25],
  [240, 200, 215],
] as const;

const RIDGES = [0, 1, 2, 3];

function ridge(scene: number, depth: number): string {
  const points = Array.from({ length: 61 }, (_, step) => {
    const phase = step / (5 + depth * 2) + scene * 2.3 + depth * 4.1;
    const height = Math.sin(phase) * 12 + Math.sin(phase * 2.7 + scene) * (6 - depth);
    return `${step * 5},${(165 + depth * 34 + height).toFixed(1)}`;
  });
  return `0,300 ${points.join(' ')} 300,300`;
}

/** Stands in for a photograph. Like `object-fit: cover`, it is cropped to its box. */
export function Landscape({ scene, ...props }: { scene: number } & ComponentProps<'svg'>) {
  const sky = useId();
  const [top, horizon, land] = PALETTES[scene % PALETTES.length]!;
  return (
    <svg
      className="landscape"
      viewBox="0 0 300 300"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden
      {...props}
    >
      <linearGradient id={sky} x2="0" y2="0.6">
        <stop stopColor={`hsl(${top} 62% 52%)`} />
        <stop offset="1" stopColor={`hsl(${horizon} 92% 80%)`} />
      </linearGradient>
      <rect width="300" height="300" fill={`url(#${sky})`} />
      <circle cx={95 + ((scene * 47) % 110)} cy={85 + ((scene * 29) % 45)} r="24" fill="#fffbe8" />
      {RIDGES.map((depth) => (
        <polygon
          key={depth}
          points={ridge(scene, depth)}
          fill={`hsl(${land} 38% ${58 - depth * 13}%)`}
        />
      ))}
    </svg>
  );
}
