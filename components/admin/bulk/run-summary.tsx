import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { SubmitButton } from '@/components/ui/submit-button';
import type { Progress } from '@/lib/bulk/results';
import { formatPrice } from '@/lib/money';
import { actionLabels, counted } from './words';

const stages: Record<Progress['status'], { title: string; text: string }> = {
  checking: { title: 'Checking the rows', text: 'Nothing has changed yet.' },
  preview: {
    title: 'Preview',
    text: 'Nothing has changed yet. Only the ready rows are carried out.',
  },
  running: {
    title: 'Under way',
    text: 'You can leave this page. Amazon can take from minutes to hours over a batch feed.',
  },
  finished: { title: 'Finished', text: 'Every row has its result.' },
};

interface Props {
  progress: Progress;
  /** The gateway that takes batch files, if some of the orders are on one. */
  filesGoTo?: string;
  start: (form: FormData) => Promise<void>;
}

export function RunSummary({ progress, filesGoTo, start }: Props) {
  const { status, size, handled, counts, plan, unreadColumns, warnings } = progress;
  const isStarted = status === 'running' || status === 'finished';
  const figures = {
    ...(isStarted
      ? { Done: counts.done, Waiting: counts.ready + counts.working }
      : { Ready: counts.ready }),
    Skipped: counts.skipped,
    Problems: counts.problems,
  };

  return (
    <Card title={stages[status].title}>
      <p role="status" className="text-sm text-muted">
        {stages[status].text}
      </p>
      {status !== 'preview' && (
        <progress
          aria-label={isStarted ? 'Rows with a result' : 'Rows checked'}
          value={handled}
          max={size}
          className="mt-5 block h-2.5 w-full appearance-none overflow-hidden rounded-full bg-sunken [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-sunken [&::-webkit-progress-value]:bg-accent"
        />
      )}
      <dl className="mt-5 flex flex-wrap gap-x-8 gap-y-4 sm:gap-x-14">
        {Object.entries(figures).map(([label, count]) => (
          <div key={label}>
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="font-display text-3xl tabular-nums">{count.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      {unreadColumns.length > 0 && (
        <p className="mt-5 text-sm wrap-anywhere text-muted">
          <span className="font-medium text-ink">Columns that are not read:</span>{' '}
          {unreadColumns.join(', ')}
        </p>
      )}
      {warnings.length > 0 && (
        <Notice tone="warn" className="mt-3 wrap-anywhere">
          {warnings.join(' ')}
        </Notice>
      )}
      {status === 'preview' && counts.ready > 0 && (
        <form
          action={start}
          className="mt-6 flex flex-wrap items-center justify-between gap-4 border-t pt-6"
        >
          <ul className="space-y-1 text-sm">
            {plan.map(({ action, rows, total }) => (
              <li key={action}>
                <span className="font-medium">{actionLabels[action]}:</span> {counted(rows, 'row')}
                {action !== 'track' &&
                  `, ${action === 'ship' ? 'worth' : 'refunding'} ${formatPrice(total, 'en')}`}
              </li>
            ))}
          </ul>
          {filesGoTo && <Checkbox name="byFile" label={`As a batch file for ${filesGoTo}`} />}
          <SubmitButton>Carry out {counted(counts.ready, 'row')}</SubmitButton>
        </form>
      )}
    </Card>
  );
}
