import type { ComponentProps } from 'react';
import { settings } from '@/lib/settings';
import type { Group } from '@/lib/wire-log/diagram';
import { StepRow } from './step';

type Props = Omit<ComponentProps<typeof StepRow>, 'step' | 'previous' | 'heading'> & {
  group: Group;
  number: number;
  earlier?: Group;
  locale: string;
};

/** One cause, and the steps that it led to. */
export function CauseGroup({ group, number, earlier, locale, ...props }: Props) {
  const { t } = props;
  const { heading, at, steps, repeats } = group;
  const { timeZone } = settings();
  const dayOf = (time: number) => new Date(time).toLocaleDateString(locale, { timeZone });
  const dateStyle = earlier && dayOf(earlier.at) === dayOf(at) ? undefined : 'medium';

  return (
    <li className="pb-3">
      <div className="mb-1 flex flex-wrap items-baseline justify-between gap-x-4 rounded-control bg-sunken px-3 py-2">
        <h3 className="text-sm font-semibold">
          <span aria-hidden className="mr-2 text-accent tabular-nums">
            {number}
          </span>
          {t(`headings.${heading}`)}
        </h3>
        <time dateTime={new Date(at).toISOString()} className="text-xs text-muted">
          {new Date(at).toLocaleString(locale, { dateStyle, timeStyle: 'medium', timeZone })}
        </time>
        {repeats && (
          <p className="basis-full text-xs text-muted">{t('repeats', { count: repeats })}</p>
        )}
      </div>
      <ol>
        {steps.map((step, index) => (
          <li key={step.key}>
            <StepRow step={step} previous={steps[index - 1]} heading={heading} {...props} />
          </li>
        ))}
      </ol>
    </li>
  );
}
