'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AddressBook, Wallet } from '@/components/amazon-pay/v1/choosers';
import { useShop } from '@/components/cart/shop-context';
import { Button } from '@/components/ui/button';
import { Skeleton } from '@/components/ui/skeleton';
import type { Widgets } from './use-widgets';

/** Amazon's collapsed height on a phone, and its greatest on anything wider. */
const SPACE = 'min-h-[135px] sm:h-100';

interface Props {
  widgets: Widgets;
  onSelect?: () => void;
}

export function ChooseAddress({ widgets, onSelect }: Props) {
  const t = useTranslations('checkout');
  const { state, dispatch, widgetProps } = widgets;
  return (
    <Section title={t('address')}>
      {state.step === 'connecting' ? (
        <Skeleton className={SPACE} />
      ) : (
        <AddressBook
          {...widgetProps}
          className={SPACE}
          onCreate={(referenceId) => dispatch({ type: 'created', referenceId })}
          onSelect={() => {
            dispatch({ type: 'address-selected' });
            onSelect?.();
          }}
        />
      )}
    </Section>
  );
}

/** Alone, the Wallet makes the order reference. Beside an AddressBook it waits for that one's. */
export function ChooseCard({ widgets, onSelect, isAlone = false }: Props & { isAlone?: boolean }) {
  const t = useTranslations('checkout');
  const { currency } = useShop();
  const { state, dispatch, widgetProps } = widgets;
  const canDraw = state.step !== 'connecting' && (isAlone || state.referenceId !== undefined);
  return (
    <Section title={t('card')}>
      {canDraw ? (
        <Wallet
          {...widgetProps}
          className={SPACE}
          presentmentCurrency={currency}
          onCreate={(referenceId) => dispatch({ type: 'created', referenceId })}
          onSelect={() => {
            dispatch({ type: 'card-selected' });
            onSelect?.();
          }}
        />
      ) : (
        <Skeleton className={SPACE} />
      )}
    </Section>
  );
}

/** A read-only widget. While the buyer is reviewing, it has a button that leads back. */
export function Chosen({ widgets, what }: Props & { what: 'address' | 'card' }) {
  const t = useTranslations('checkout');
  const { state, dispatch, widgetProps } = widgets;
  const Widget = what === 'address' ? AddressBook : Wallet;
  return (
    <Section title={t(what)}>
      <Widget {...widgetProps} displayMode="Read" className="min-h-[150px]!" />
      {state.step === 'review' && (
        <Button
          variant="secondary"
          size="sm"
          className="mt-3"
          disabled={state.isPlacing}
          onClick={() => dispatch({ type: 'went-to', step: 'choose' })}
        >
          {t(what === 'address' ? 'changeAddress' : 'changeCard')}
        </Button>
      )}
    </Section>
  );
}

/** A widget draws its own frame and heading, so ours is only for a screen reader's outline. */
function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="min-w-0">
      <h2 className="sr-only">{title}</h2>
      {children}
    </section>
  );
}
