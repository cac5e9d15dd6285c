const PATHS = {
  shop: 'M4 10v10h16V10M3 10l2-6h14l2 6zM10 20v-6h4v6',
  basket: 'M3 10h18l-2 10H5zM8 10l4-6 4 6M10 14v2M14 14v2',
  account: 'M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zM5 20c1-6 13-6 14 0',
  search: 'M11 17a6 6 0 1 0 0-12 6 6 0 0 0 0 12zM20 20l-4.5-4.5',
  alert: 'M12 4l9 16H3zM12 10v4M12 17v.01',
  next: 'm10 6 6 6-6 6',
  remove: 'm7 7 10 10M17 7 7 17',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name, className = 'size-6' }: { name: IconName; className?: string }) {
  return (
    <svg
      viewBox="0 0 24 24"
      aria-hidden
      className={`shrink-0 fill-none stroke-current ${className}`}
    >
      <path d={PATHS[name]} strokeWidth="1.7" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
