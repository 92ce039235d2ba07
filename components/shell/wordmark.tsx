import { store } from '@/store.config';

/** The shop's name under a kiln's arch, with a flame inside. */
export function Wordmark({ className = '' }: { className?: string }) {
  return (
    <span
      className={`inline-flex items-center gap-[0.35em] font-display tracking-tight ${className}`}
    >
      <svg aria-hidden viewBox="0 0 20 24" className="h-[0.95em] shrink-0 fill-accent">
        <path
          fillRule="evenodd"
          d="M0 24V10a10 10 0 0 1 20 0v14H0Zm10-4a4 4 0 0 0 4-4c0-3-3-4.6-4-8-1 3.4-4 5-4 8a4 4 0 0 0 4 4Z"
        />
      </svg>
      {store.name}
    </span>
  );
}
