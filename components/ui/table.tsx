import type { ComponentProps, ReactNode } from 'react';

/** A table that scrolls sideways on a phone, by keyboard too. */
export function Table({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto rounded-card border bg-surface"
    >
      <table className="w-full text-sm [&_tbody_tr]:border-t">{children}</table>
    </div>
  );
}

interface Cell {
  /** Aligns to the right, in figures of equal width. */
  numeric?: boolean;
}

export function Th({ numeric, className = '', ...props }: Cell & ComponentProps<'th'>) {
  return (
    <th
      scope="col"
      className={`px-4 py-3 text-xs font-semibold whitespace-nowrap text-muted ${numeric ? 'text-right' : 'text-left'} ${className}`}
      {...props}
    />
  );
}

export function Td({ numeric, className = '', ...props }: Cell & ComponentProps<'td'>) {
  return (
    <td
      className={`px-4 py-3 ${numeric ? 'text-right whitespace-nowrap tabular-nums' : ''} ${className}`}
      {...props}
    />
  );
}
