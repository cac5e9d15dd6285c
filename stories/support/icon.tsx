const paths = {
  archive: 'M3 4h18v4H3zM5 8v12h14V8M10 12h4',
  bag: 'M5 8h14l1 13H4zM9 11V6a3 3 0 0 1 6 0v5',
  book: 'M5 19V5a2 2 0 0 1 2-2h12v14H7a2 2 0 0 0 0 4h12',
  calendar: 'M4 6h16v15H4zM4 11h16M8 3v4M16 3v4',
  chart: 'M5 20v-8M12 20V4M19 20V9',
  check: 'm5 13 4.5 4.5L19 7',
  clock: 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M12 7v5l3 2',
  down: 'm6 9 6 6 6-6',
  file: 'M6 3h8l5 5v13H6zM13 3v6h6',
  folder: 'M3 5h6l2 3h10v11H3z',
  heart: 'M12 20C5 15 3 12 3 9a4.6 4.6 0 0 1 9-1 4.6 4.6 0 0 1 9 1c0 3-2 6-9 11',
  lock: 'M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4',
  mail: 'M3 5h18v14H3zM3 7l9 6 9-6',
  more: 'M5 11.5v1M12 11.5v1M19 11.5v1',
  next: 'm9 6 6 6-6 6',
  pin: 'M12 21c5-5 7-8 7-11a7 7 0 0 0-14 0c0 3 2 6 7 11M14 10a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
  plus: 'M12 5v14M5 12h14',
  previous: 'm15 6-6 6 6 6',
  reload: 'M20 12a8 8 0 1 1-2.5-5.8L20 9M20 4v5h-5',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 20 20',
  user: 'M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M4 21c1-8 15-8 16 0',
};

export type IconName = keyof typeof paths;

export function Icon({ name, size = 22 }: { name: IconName; size?: number }) {
  return (
    <svg
      className="icon"
      data-icon={name}
      width={size}
      height={size}
      viewBox="0 0 24 24"
      aria-hidden
    >
      <path d={paths[name]} />
    </svg>
  );
}
