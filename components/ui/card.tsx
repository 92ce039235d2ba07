import type { ReactNode } from 'react';

interface Props {
  title?: ReactNode;
  /** Sits opposite the title: a link, a badge or a small button. */
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, action, className = '', children }: Props) {
  return (
    <section className={`min-w-0 rounded-card border bg-surface p-5 sm:p-6 ${className}`}>
      {title && (
        <div className="mb-4 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
          <h2 className="font-display text-xl">{title}</h2>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}
