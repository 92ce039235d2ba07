import type { ReactNode } from 'react';
import { tones, type Tone } from '@/components/ui/badge';
import { Icon } from '@/components/ui/icon';
import type { StateChange } from '@/db/schema/shapes/wire-log';
import { ASIDE, ROW } from './lanes';
import type { Words } from './words';

const SPACING = 'grid-rows-[auto_auto_auto_auto_1fr] py-1.5';

interface RowProps {
  /** The explanation. */
  aside?: ReactNode;
  /** What opens below the row. */
  inside?: ReactNode;
  children: ReactNode;
}

export function Row({ aside, inside, children }: RowProps) {
  if (!inside) {
    return (
      <div className={`${ROW} ${SPACING}`}>
        {children}
        {aside && <span className={`${ASIDE} @2xl:pr-8`}>{aside}</span>}
      </div>
    );
  }
  return (
    <details className="group">
      <summary className={`${ROW} ${SPACING} rounded-control hover:bg-sunken/60`}>
        {children}
        <span className={`${ASIDE} flex gap-1 @2xl:gap-2 @2xl:pr-2`}>
          <span className="min-w-0 flex-1">{aside}</span>
          <Icon name="chevron" className="size-4 text-ink group-open:rotate-180 @2xl:mt-0.5" />
        </span>
      </summary>
      <div className="my-2 flex flex-wrap gap-3 rounded-control border bg-surface p-3 text-xs">
        {inside}
      </div>
    </details>
  );
}

const stateTones: Record<Tone, string[]> = {
  good: ['open', 'authorized', 'captured', 'completed', 'confirmed', 'shipped', 'won'],
  warn: ['pending', 'capturing', 'suspended', 'awaiting-buyer', 'past-due', 'on-hold'],
  bad: ['declined', 'revoked', 'expired', 'abandoned', 'lost', 'unknown'],
  neutral: [],
};

export function Changes({ t, changes }: { t: Words; changes: StateChange[] }) {
  return changes.map(({ of, from, to, reason }, index) => {
    const isNewDispute = of === 'dispute' && to === 'open';
    const tone = (['good', 'warn', 'bad'] as const).find((one) => stateTones[one].includes(to));
    return (
      <span
        key={index}
        className={`mt-1 mr-1 inline-block rounded-md px-2 py-0.5 text-xs wrap-anywhere ${tones[isNewDispute ? 'bad' : (tone ?? 'neutral')]}`}
      >
        <span className="sr-only">
          {t(from ? 'changed' : 'created', { what: t(`objects.${of}`), from: from ?? '', to })}
        </span>
        <span aria-hidden>
          {t(`objects.${of}`)}: {from && `${from} → `}
          <span className="font-semibold">{to}</span>
        </span>
        {reason && ` (${reason})`}
      </span>
    );
  });
}
