import { Icon } from '@/components/ui/icon';
import { MAX_SEARCH_LENGTH } from '@/lib/catalog/browse';

interface Props {
  label: string;
  value?: string;
  className: string;
}

export function SearchForm({ label, value, className }: Props) {
  return (
    <form role="search" aria-label={label} action="/search" className={`relative ${className}`}>
      <input
        type="search"
        name="q"
        defaultValue={value}
        maxLength={MAX_SEARCH_LENGTH}
        aria-label={label}
        placeholder={label}
        className="h-11 w-full rounded-full border border-edge bg-surface pr-11 pl-5 placeholder:text-muted md:text-sm"
      />
      <button
        aria-label={label}
        className="absolute top-0 right-0 grid size-11 place-items-center rounded-full hover:text-accent"
      >
        <Icon name="search" />
      </button>
    </form>
  );
}
