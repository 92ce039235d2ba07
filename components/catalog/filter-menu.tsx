'use client';

import { useEffect, useRef } from 'react';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';

interface Props {
  label: string;
  /** The first is the default. */
  choices: { name: string; href: string; isChosen: boolean }[];
}

// Choosing draws the whole list anew. This outlives it, so the menu can take the focus back.
const lastUsed = new Set<string>();

/** A disclosure full of links, so it works without JavaScript. */
export function FilterMenu({ label, choices }: Props) {
  const menu = useRef<HTMLDetailsElement>(null);
  const summary = useRef<HTMLElement>(null);
  const chosen = choices.slice(1).find(({ isChosen }) => isChosen);

  function close() {
    menu.current?.removeAttribute('open');
    summary.current?.focus();
  }

  useEffect(() => {
    if (lastUsed.delete(label)) summary.current?.focus();
  }, [label, chosen?.name]);

  useEffect(() => {
    function closeFromOutside({ target }: Event) {
      const isInside = target instanceof Node && menu.current?.contains(target);
      if (!isInside) menu.current?.removeAttribute('open');
    }
    const listening = new AbortController();
    document.addEventListener('click', closeFromOutside, listening);
    document.addEventListener('focusin', closeFromOutside, listening);
    return () => listening.abort();
  }, []);

  return (
    <details
      ref={menu}
      name="filter"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      className="group sm:relative"
    >
      <summary
        ref={summary}
        aria-describedby="result-count"
        className={`flex min-h-10 list-none items-center gap-1.5 rounded-full border pr-3 pl-4 text-sm font-medium [&::-webkit-details-marker]:hidden ${chosen ? 'border-ink bg-ink text-canvas' : 'hover:border-ink'}`}
      >
        {chosen ? `${label}: ${chosen.name}` : label}
        <Icon name="chevron" className="size-4 transition group-open:rotate-180" />
      </summary>
      <div className="absolute left-0 z-10 mt-2 max-h-96 w-full overflow-y-auto rounded-card border bg-surface p-1.5 shadow-xl sm:w-60">
        {choices.map(({ name, href, isChosen }) => (
          <Link
            key={href}
            href={href}
            scroll={false}
            rel="nofollow"
            aria-current={isChosen || undefined}
            onClick={() => {
              if (!isChosen) lastUsed.add(label);
              close();
            }}
            className="flex items-center justify-between gap-3 rounded-control px-3 py-2.5 text-sm -outline-offset-2 hover:bg-sunken"
          >
            {name}
            {isChosen && <Icon name="check" className="size-4 text-accent" />}
          </Link>
        ))}
      </div>
    </details>
  );
}
