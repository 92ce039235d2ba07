import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { translator } from '@/lib/i18n';
import { prepare } from '@/lib/stories/start';
import type { Story } from '@/lib/stories/story';

export async function StoryCard({ story }: { story: Story }) {
  const t = translator('stories');
  const prepared = await prepare(story);
  const title = t(`list.${story.id}.title`);
  const command = prepared.ok ? undefined : prepared.details?.command;

  return (
    <li className="flex min-w-0 flex-col rounded-card border bg-surface p-5 text-sm">
      <h3 className="font-display text-xl">{title}</h3>
      <p className="mt-2 mb-4 flex-1 text-muted">{t(`list.${story.id}.text`)}</p>
      {prepared.ok ? (
        <form method="post" action={`/api/try/${story.id}`}>
          <Button variant="secondary" size="sm" aria-label={`${t('start')}: ${title}`}>
            {t('start')}
            <Icon name="arrow" className="size-4" />
          </Button>
        </form>
      ) : (
        <p className="rounded-control bg-sunken px-3 py-2">
          {prepared.message}
          {typeof command === 'string' && (
            <code className="mt-1 block text-xs font-semibold select-all">{command}</code>
          )}
        </p>
      )}
    </li>
  );
}
