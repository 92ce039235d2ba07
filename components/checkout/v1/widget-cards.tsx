'use client';

import { useTranslations } from 'next-intl';
import { AddressBook, Wallet } from '@/components/amazon-pay/v1/choosers';
import { useShop } from '@/components/cart/shop-context';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/skeleton';
import type { Widgets } from './use-widgets';

/** Amazon's collapsed height on a phone, and room for a few choices on anything wider. */
const SPACE = 'min-h-[135px] sm:min-h-72';

interface Props {
  widgets: Widgets;
  onSelect?: () => void;
}

export function ChooseAddress({ widgets, onSelect }: Props) {
  const t = useTranslations('checkout');
  const { state, dispatch, widgetProps } = widgets;
  return (
    <Card title={t('address')}>
      {state.step === 'connecting' ? (
        <Skeleton className={SPACE} />
      ) : (
        <AddressBook
          {...widgetProps}
          className="sm:h-72"
          onCreate={(referenceId) => dispatch({ type: 'created', referenceId })}
          onSelect={() => {
            dispatch({ type: 'address-selected' });
            onSelect?.();
          }}
        />
      )}
    </Card>
  );
}

/** Alone, the Wallet makes the order reference. Beside an AddressBook it waits for that one's. */
export function ChooseCard({ widgets, onSelect, isAlone = false }: Props & { isAlone?: boolean }) {
  const t = useTranslations('checkout');
  const { currency } = useShop();
  const { state, dispatch, widgetProps } = widgets;
  const canDraw = state.step !== 'connecting' && (isAlone || state.referenceId !== undefined);
  return (
    <Card title={t('card')}>
      {canDraw ? (
        <Wallet
          {...widgetProps}
          className="sm:h-72"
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
    </Card>
  );
}

/** A read-only widget. While the buyer is reviewing, it has a button that leads back. */
export function Chosen({ widgets, what }: Props & { what: 'address' | 'card' }) {
  const t = useTranslations('checkout');
  const { state, dispatch, widgetProps } = widgets;
  const Widget = what === 'address' ? AddressBook : Wallet;
  const change = (
    <Button
      variant="secondary"
      size="sm"
      aria-label={t(what === 'address' ? 'changeAddress' : 'changeCard')}
      disabled={state.isPlacing}
      onClick={() => dispatch({ type: 'went-to', step: 'choose' })}
    >
      {t('change')}
    </Button>
  );
  return (
    <Card title={t(what)} action={state.step === 'review' && change}>
      <Widget {...widgetProps} displayMode="Read" />
    </Card>
  );
}
