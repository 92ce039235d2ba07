import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import { PlanFacts } from '@/components/account/subscription/cards';
import { WidgetsProvider } from '@/components/amazon-pay/v1/provider';
import {
  buttonLanguage,
  needsConfirmationFlow,
  widgetsConfig,
} from '@/components/checkout/amazon-config';
import { NewChoices } from '@/components/checkout/widgets/new-choices';
import { ClientMessages } from '@/components/ui/client-messages';
import { translator } from '@/lib/i18n';
import { findOwnSubscription } from '@/lib/subscriptions/access';
import { whyNoWidgets } from '@/lib/subscriptions/new-choices';
import { subscriptionPath } from '@/lib/subscriptions/subscription-file';

interface Props {
  params: Promise<{ number: string }>;
  searchParams: Promise<{ key?: unknown; failed?: unknown }>;
}

export function generateMetadata(): Metadata {
  // A guest's key is in the address, so no link or frame may pass the address on.
  return { title: translator('subscription.actions')('card'), referrer: 'strict-origin' };
}

export default async function NewChoicesPage({ params, searchParams }: Props) {
  const { number } = await params;
  const { key, failed } = await searchParams;
  const file =
    (await findOwnSubscription(number, typeof key === 'string' ? key : null)) ?? notFound();
  const { amazonId } = file.payment.permission;
  if (whyNoWidgets(file) || !amazonId) redirect(subscriptionPath(file));

  const t = translator('subscription');
  const { plan, trouble } = file.subscription;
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
          path={subscriptionPath(file, '/payment')}
          exit={{ href: subscriptionPath(file), label: t('back') }}
          language={buttonLanguage()}
          confirmationFlow={needsConfirmationFlow()}
        >
          <PlanFacts file={file} />
          {isUnpaid && <p className="text-sm">{t('trouble.card')}</p>}
        </NewChoices>
      </WidgetsProvider>
    </ClientMessages>
  );
}
