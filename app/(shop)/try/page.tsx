import { notFound } from 'next/navigation';
import { Refusal, type Query } from '@/components/stories/refusal';
import { StoryCard } from '@/components/stories/story-card';
import { PageHeading } from '@/components/ui/page-heading';
import { translator } from '@/lib/i18n';
import { settings } from '@/lib/settings';
import { listStories } from '@/lib/stories/list';
import { chapters } from '@/lib/stories/story';

export function generateMetadata() {
  return settings().sandbox ? { title: translator('stories')('title') } : {};
}

export default async function TryPage({ searchParams }: { searchParams: Query }) {
  if (!settings().sandbox) notFound();
  const t = translator('stories');
  const stories = await listStories();

  return (
    <>
      <PageHeading eyebrow={t('eyebrow')} title={t('title')} description={t('intro')} />
      <Refusal query={searchParams} />
      <div className="space-y-12">
        {chapters.map((chapter) => (
          <section key={chapter}>
            <h2 className="mb-4 font-display text-2xl">{t(`chapters.${chapter}`)}</h2>
            <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
              {stories
                .filter((story) => story.chapter === chapter)
                .map((story) => (
                  <StoryCard key={story.id} story={story} />
                ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
