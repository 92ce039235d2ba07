import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { PlanFacts } from '@/components/account/subscription/cards';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import {
  buttonLanguage,
  needsConfirmationFlow,
  widgetsConfig,
} from '@/components/checkout/v1/config';
import { NewChoices } from '@/components/checkout/v1/new-choices';
import { ClientMessages } from '@/components/ui/client-messages';
import { requireOwnSubscription, type OwnPageProps } from '@/lib/http/own-pages';
import { translator } from '@/lib/i18n';
import { linkToSubscription } from '@/lib/subscriptions/access';
import { whyNoWidgets } from '@/lib/subscriptions/v1/new-choices';

export function generateMetadata(): Metadata {
  // A guest's key is in the address, so no link or frame may pass the address on.
  return { title: translator('subscription.actions')('card'), referrer: 'strict-origin' };
}

export default async function NewChoicesPage(props: OwnPageProps) {
  const record = await requireOwnSubscription(props, '/payment');
  const { number } = record.firstOrder;
  const { failed } = await props.searchParams;
  const { amazonId } = record.payment.permission;
  if (whyNoWidgets(record) || !amazonId) redirect(await linkToSubscription(record));

  const t = translator('subscription');
  const { plan, trouble } = record.subscription;
  const isUnpaid = trouble !== null && trouble.problem !== 'out-of-stock';

  return (
    <ClientMessages namespaces={['checkout', 'plan']}>
      <WidgetsProvider config={widgetsConfig()}>
        <NewChoices
          title={t(plan.line.ships ? 'actions.cardOrAddress' : 'actions.card')}
          eyebrow={t('title', { number })}
          billingAgreementId={amazonId}
          ships={plan.line.ships}
          cause={failed === undefined ? undefined : t('notSaved')}
          path={await linkToSubscription(record, '/payment')}
          exit={{ href: await linkToSubscription(record), label: t('back') }}
          language={buttonLanguage()}
          confirmationFlow={needsConfirmationFlow()}
        >
          <PlanFacts record={record} />
          {isUnpaid && <p className="text-sm">{t('trouble.card')}</p>}
        </NewChoices>
      </WidgetsProvider>
    </ClientMessages>
  );
}
