import { Fragment } from 'react';
import { Icon } from './icon';
import { Link } from './link';

interface Props {
  page: number;
  pageCount: number;
  hrefOf: (page: number) => string;
  labels?: { pages: string; previous: string; next: string };
}

const english = { pages: 'Pages', previous: 'Previous page', next: 'Next page' };
const step =
  'grid h-10 min-w-9 place-items-center rounded-full px-2 text-sm tabular-nums hover:bg-sunken aria-[current]:bg-ink aria-[current]:text-canvas sm:min-w-10';

export function Pagination({ page, pageCount, hrefOf, labels = english }: Props) {
  if (pageCount <= 1) return null;
  const near = [1, page - 1, page, page + 1, pageCount];
  const shown = [...new Set(near)].filter((number) => number >= 1 && number <= pageCount);

  return (
    <nav
      aria-label={labels.pages}
      className="mt-10 flex flex-wrap items-center justify-center gap-1"
    >
      {page > 1 && (
        <Link href={hrefOf(page - 1)} rel="prev" aria-label={labels.previous} className={step}>
          <Icon name="back" />
        </Link>
      )}
      {shown.map((number) => (
        <Fragment key={number}>
          {number > 1 && !shown.includes(number - 1) && <span className="text-muted">…</span>}
          <Link
            href={hrefOf(number)}
            aria-current={number === page ? 'page' : undefined}
            className={step}
          >
            {number}
          </Link>
        </Fragment>
      ))}
      {page < pageCount && (
        <Link href={hrefOf(page + 1)} rel="next" aria-label={labels.next} className={step}>
          <Icon name="arrow" />
        </Link>
      )}
    </nav>
  );
}
