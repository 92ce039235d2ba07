import { Icon } from '@/components/ui/icon';
import { translator } from '@/lib/i18n';
import { currentCredentials } from '@/lib/orders/access';
import { settings } from '@/lib/settings';
import { currentStory } from '@/lib/stories/cookie';
import { progressOf } from '@/lib/stories/progress';
import { dismissNote } from './actions';
import { NextStep } from './next-step';

/**
 * Follows a visitor who has begun a story. It stands in the page and so covers nothing, and it has
 * no script: an order's page is drawn anew whenever the order changes, and the note with it.
 */
export async function StoryNote() {
  const current = settings().sandbox && (await currentStory());
  if (!current) return null;
  const { story, since } = current;
  const progress = await progressOf(story, since, await currentCredentials());
  const t = translator('stories');

  return (
    <aside
      aria-label={t('note.label')}
      className="relative mx-auto mb-8 rounded-card border border-dashed border-edge bg-surface px-4 py-3 text-sm sm:px-5 print:hidden [&:has(+.max-w-5xl)]:max-w-5xl"
    >
      <p className="pr-8 font-display text-lg">{t(`list.${story.id}.title`)}</p>
      <div aria-live="polite" className="mt-1 grid gap-x-10 gap-y-2 md:grid-cols-2">
        {progress.facts.length === 0 ? (
          <p className="text-muted">{t(`list.${story.id}.text`)}</p>
        ) : (
          <ol aria-label={t('note.happened')} className="space-y-0.5">
            {progress.facts.map(({ kind, values }, index) => (
              <li key={index} className="flex gap-2">
                <span className="w-4 shrink-0 text-muted tabular-nums">{index + 1}</span>
                <span className="min-w-0">{t(`facts.${kind}`, values)}</span>
              </li>
            ))}
          </ol>
        )}
        <div className="space-y-2">
          <NextStep story={story} progress={progress} />
        </div>
      </div>
      <form action={dismissNote} className="absolute top-1 right-1">
        <button
          aria-label={t('note.dismiss')}
          className="grid size-11 place-items-center text-muted hover:text-ink"
        >
          <Icon name="close" className="size-4" />
        </button>
      </form>
    </aside>
  );
}
