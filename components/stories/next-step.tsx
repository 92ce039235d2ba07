import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { translator } from '@/lib/i18n';
import { linkToOrder } from '@/lib/orders/links';
import { settings } from '@/lib/settings';
import type { Progress } from '@/lib/stories/progress';
import { buyerOf, cardsOf, type Story } from '@/lib/stories/story';
import { dismissNote } from './actions';
import { MoveButton } from './move-button';

interface Props {
  story: Story;
  progress: Progress;
}

export async function NextStep({ story, progress }: Props) {
  const t = translator('stories');
  switch (progress.stage) {
    case 'checkout':
      return <WhatToPick story={story} progress={progress} />;
    case 'waiting':
      return <p className="font-medium">{t('note.waiting')}</p>;
    case 'move':
      return (
        <>
          <p className="font-medium">
            {t('note.move', { what: t(`moves.${progress.move}.text`) })}
          </p>
          <MoveButton order={progress.order} move={progress.move} name="inStory" />
        </>
      );
    default: {
      const orderUrl = await linkToOrder(progress.order);
      return (
        <>
          <p className="font-medium">{t(`note.${progress.stage}`)}</p>
          <form action={dismissNote} className="flex flex-wrap items-center gap-x-5 gap-y-2">
            <Button size="sm" name="another">
              {t('note.more')}
            </Button>
            <a href={`${orderUrl}#calls`} className="link">
              {t('note.calls')}
            </a>
          </form>
        </>
      );
    }
  }
}

/** Both cards are named at first, since a decline inside the widgets does not draw the page anew. */
function WhatToPick({ story, progress }: Props) {
  const t = translator('stories.note');
  const b = (text: ReactNode) => <strong className="font-semibold">{text}</strong>;
  const [card, nextCard] = cardsOf(story);
  if (nextCard && progress.facts.some(({ kind }) => kind === story.plot[0])) {
    return <p>{t.rich('pickNow', { card: nextCard, b })}</p>;
  }

  const label = translator('checkout')('signIn.asGuest');
  return (
    <div>
      {story.asGuest && <p>{t.rich('asGuest', { label, b })}</p>}
      <p>{t.rich('pick', { buyer: buyerOf[settings().region], card, b })}</p>
      {nextCard && <p>{t.rich('pickNext', { card: nextCard, b })}</p>}
    </div>
  );
}
