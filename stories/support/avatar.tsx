import type { CSSProperties } from 'react';

/** Initials on a colour that the name decides. The name itself must stand nearby. */
export function Avatar({ name, size = 40 }: { name: string; size?: number }) {
  const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  const initials = name.split(' ', 2).map((word) => word.charAt(0).toUpperCase());
  return (
    <span
      className="avatar"
      style={{ '--hue': hue, '--size': `${size}px` } as CSSProperties}
      aria-hidden
    >
      {initials.join('')}
    </span>
  );
}
