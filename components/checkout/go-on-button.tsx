'use client';

import { useTranslations } from 'next-intl';
import { useId, type MouseEvent, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { Messages } from '@/lib/i18n';

export type Wait = keyof Messages['checkout']['waitingFor'];

interface Props {
  /** What is still missing. The button stays in the tab order meanwhile, and says so. */
  waitingFor?: Wait;
  /** Shown when nothing is. */
  note?: ReactNode;
  onClick: () => void;
  children: ReactNode;
}

export function GoOnButton({ waitingFor, note, onClick, children }: Props) {
  const t = useTranslations('checkout.waitingFor');
  const noteId = useId();

  function handleClick({ detail: clicks }: MouseEvent) {
    // The second half of a double click on "Review order" would land on "Place order".
    if (!waitingFor && clicks < 2) onClick();
  }

  return (
    <div>
      <Button
        size="lg"
        className="w-full"
        aria-disabled={waitingFor !== undefined}
        aria-describedby={noteId}
        onClick={handleClick}
      >
        {children}
      </Button>
      <p id={noteId} role="status" className="mt-3 min-h-5 text-center text-sm text-muted">
        {waitingFor ? t(waitingFor) : note}
      </p>
    </div>
  );
}
