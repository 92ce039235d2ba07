'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { PageHeading } from '@/components/ui/page-heading';
import { ProblemNotice, Spotlight } from '../problem-notice';
import { isHalted } from './state';
import type { Widgets } from './use-widgets';

interface Props {
  widgets: Widgets;
  title: string;
  eyebrow: string;
  /** Amazon's button, for a buyer who has to sign in. */
  button: ReactNode;
  /** Where a buyer goes who gives up. */
  exit: { href: string; label: string };
  summary: ReactNode;
  children: ReactNode;
}

/** A page with widgets in it, or with the way on when they cannot be shown. */
export function Frame({ widgets, title, eyebrow, button, exit, summary, children }: Props) {
  const t = useTranslations('checkout');
  const { step, problem, moves } = widgets.state;
  const heading = <PageHeading title={title} eyebrow={eyebrow} />;

  return (
    <div className="mx-auto max-w-5xl">
      <Link
        href={exit.href}
        className="mb-5 inline-flex min-h-6 items-center gap-2 text-sm text-muted hover:text-ink"
      >
        <Icon name="back" className="size-4" />
        {exit.label}
      </Link>
      {moves > 0 && !problem ? (
        <Spotlight key={moves} className="scroll-mt-40 outline-none">
          {heading}
        </Spotlight>
      ) : (
        heading
      )}
      <div className="grid items-start gap-6 lg:grid-cols-[1fr_24rem]">
        <div className="flex min-w-0 flex-col gap-6">
          {problem && (
            <Spotlight key={moves} className="scroll-mt-40 rounded-control">
              <ProblemNotice problem={problem} />
            </Spotlight>
          )}
          {step === 'sign-in' && (
            <Card title={t('signIn.title')}>
              <p className="mb-6 text-muted">{t('signIn.intro')}</p>
              {button}
            </Card>
          )}
          {step === 'stopped' && (
            <Button className="self-start" onClick={widgets.restart}>
              {t('startAgain')}
            </Button>
          )}
          {!isHalted(widgets.state) && children}
        </div>
        {summary}
      </div>
    </div>
  );
}
