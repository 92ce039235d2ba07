import { Link } from '@/components/ui/link';

interface Props {
  links: { href: string; name: string; size: number }[];
  className?: string;
}

/** Links to lists, each with the number of its products. */
export function Chips({ links, className = '' }: Props) {
  return (
    <ul className={`flex flex-wrap gap-2 ${className}`}>
      {links.map(({ href, name, size }) => (
        <li key={href}>
          <Link
            href={href}
            className="flex min-h-11 items-center gap-2 rounded-full border px-5 py-1 text-sm font-medium hover:border-ink"
          >
            <span className="wrap-anywhere">{name}</span>{' '}
            <span className="font-normal text-muted tabular-nums">{size}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
