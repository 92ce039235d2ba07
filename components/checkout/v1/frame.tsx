'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeading } from '@/components/ui/page-heading';
import { CheckoutLayout } from '../layout';
import { ProblemNotice, Spotlight } from '../problem-notice';
import { isHalted } from './state';
import type { Widgets } from './use-widgets';

interface Props {
  widgets: Widgets;
  title: string;
  eyebrow: string;
  /** Amazon's button, for a buyer who has to sign in. */
  button: ReactNode;
  exit?: { href: string; label: string };
  summary: ReactNode;
  children: ReactNode;
}

/** A page with widgets in it, or with the way on when they cannot be shown. */
export function Frame({ widgets, title, eyebrow, button, exit, summary, children }: Props) {
  const t = useTranslations('checkout');
  const { step, problem, moves } = widgets.state;
  const heading = <PageHeading title={title} eyebrow={eyebrow} />;
  const hasMoved = moves > 0 && !problem;

  return (
    <CheckoutLayout
      exit={exit}
      summary={summary}
      heading={
        hasMoved ? (
          <Spotlight key={moves} className="scroll-mt-40 outline-none">
            {heading}
          </Spotlight>
        ) : (
          heading
        )
      }
    >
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
    </CheckoutLayout>
  );
}
