import type { ReactNode } from 'react';
import type { Words } from './words';

// Everything in the diagram sits on one grid. Its inner lines are the three lifelines, and where
// there is room a last column holds the explanations.

export const ROW =
  'grid grid-cols-[0.25rem_28%_minmax(0,1fr)_0.25rem] @2xl:grid-cols-[2.5rem_23%_29%_2.5rem_minmax(0,1fr)]';

/** Between the shop and Amazon on a phone, and beside the arrows on anything wider. */
export const ASIDE =
  'col-start-3 px-2.5 pt-1 text-xs text-muted @2xl:col-start-5 @2xl:row-span-5 @2xl:row-start-1 @2xl:px-0 @2xl:text-sm';

export type Lane = 'browser' | 'shop' | 'amazon';
const lanes: Lane[] = ['browser', 'shop', 'amazon'];

export function LaneNames({ t }: { t: Words }) {
  const places = {
    browser: 'col-start-1 @2xl:col-start-2',
    shop: 'col-start-3 -translate-x-1/2',
    amazon: 'col-start-4 justify-self-end @2xl:justify-self-start',
  };
  return (
    <div aria-hidden className={`${ROW} sticky top-0 z-10 border-b bg-surface py-2`}>
      {lanes.map((lane) => (
        <span
          key={lane}
          className={`${places[lane]} row-start-1 w-max rounded-full bg-ink px-1.5 py-1 text-[0.6875rem] font-semibold text-surface @2xl:-translate-x-1/2 @2xl:px-3 @2xl:text-xs`}
        >
          {t(`lanes.${lane}`)}
        </span>
      ))}
    </div>
  );
}

export function Lifelines() {
  return (
    <div aria-hidden className={`${ROW} absolute inset-0 *:border-l *:border-edge/50`}>
      <span className="col-start-2" />
      <span />
      <span />
    </div>
  );
}

interface ArrowProps {
  t: Words;
  from: Lane;
  to: Lane;
  isReply?: boolean;
  /** It breaks off half way. */
  isLost?: boolean;
  /** It carries out a row of the journal, and so can move money. */
  isHeavy?: boolean;
  /** A text colour. */
  tone?: string;
  children: ReactNode;
}

export function Arrow(props: ArrowProps) {
  const { t, from, to, isReply, isLost, isHeavy, tone = 'text-ink', children } = props;
  const goesRight = lanes.indexOf(from) < lanes.indexOf(to);
  const start = [from, to].includes('browser') ? 'col-start-2' : 'col-start-3';
  const end = [from, to].includes('amazon') ? 'col-end-4' : 'col-end-3';
  // On a phone the gap between browser and shop is too narrow for a label.
  const labelEnd = end === 'col-end-3' ? 'col-end-4' : end;
  const ends = { from: t(`lanes.${from}`), to: t(`lanes.${to}`) };

  return (
    <>
      <span
        className={`${start} ${labelEnd} px-1.5 font-mono text-[0.6875rem] leading-5 wrap-anywhere @2xl:text-xs @2xl:leading-5 ${tone}`}
      >
        <span className="sr-only">{t(isReply ? 'replyArrow' : 'arrow', ends)} </span>
        <span className="rounded-sm bg-surface box-decoration-clone px-1">{children}</span>
      </span>
      <span
        aria-hidden
        className={`${start} ${end} flex h-2.5 items-center ${goesRight ? '' : 'flex-row-reverse'} ${tone}`}
      >
        <span
          className={`border-current ${isLost ? 'w-1/2' : 'flex-1'} ${isHeavy ? 'border-t-3' : 'border-t'} ${isReply ? 'border-dashed' : ''}`}
        />
        <svg
          viewBox="0 0 10 10"
          className={`${isHeavy ? 'size-3.5' : 'size-2.5'} ${goesRight ? '' : 'rotate-180'} ${isLost ? 'icon' : 'fill-current'}`}
        >
          <path d={isLost ? 'M1 1l8 8M9 1 1 9' : 'M0 1l10 4L0 9Z'} />
        </svg>
      </span>
    </>
  );
}
