const CIRCLE = 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0Z';

const paths = {
  alert: `${CIRCLE}M12 7.5v5.5m0 3.2v.3`,
  arrow: 'M4 12h16m-6-6 6 6-6 6',
  back: 'M20 12H4m6-6-6 6 6 6',
  bag: 'M5.5 8h13l1 12.5h-15L5.5 8ZM9 11V6.5a3 3 0 0 1 6 0V11',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  chevron: 'm6 9.5 6 6 6-6',
  close: 'M6 6l12 12M18 6 6 18',
  download: 'M12 4v11m-5-4.5 5 5 5-5M5 20h14',
  info: `${CIRCLE}M12 11v5.5m0-9v.3`,
  lock: 'M5.5 10.5h13v10h-13v-10Zm3 0v-3a3.5 3.5 0 0 1 7 0v3',
  minus: 'M6 12h12',
  plus: 'M6 12h12m-6-6v12',
  repeat: 'M4 11a6 6 0 0 1 6-5h9m-3-3 3 3-3 3m4 4a6 6 0 0 1-6 5H5m3 3-3-3 3-3',
  search: 'M17.5 11a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0Zm-1.8 4.7L20 20',
  truck:
    'M5 17H2.5V6H14v11H9m5-8h4l3.5 4v4H19m-5 0h1m-6 0a2 2 0 1 1-4 0 2 2 0 0 1 4 0Zm10 0a2 2 0 1 1-4 0 2 2 0 0 1 4 0Z',
  user: 'M16 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0ZM4.5 20.5c1-3.5 3.8-5.5 7.5-5.5s6.5 2 7.5 5.5',
};

export type IconName = keyof typeof paths;

/** Decoration only: whatever holds an icon needs a name of its own. */
export function Icon({ name, className = 'size-5' }: { name: IconName; className?: string }) {
  return (
    <svg aria-hidden viewBox="0 0 24 24" className={`icon ${className}`}>
      <path d={paths[name]} />
    </svg>
  );
}
