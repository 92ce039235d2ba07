import type { ComponentType } from 'react';
import { ClientMessages } from '@/components/ui/client-messages';
import type { CartLine } from '@/lib/cart/cart';
import { currentFlow } from '@/lib/checkout/flow';
import { loader } from '@/lib/payments/loader';
import { wayOfFlow } from '@/lib/payments/ways';

export interface PayButtonProps {
  flow: string;
  lines: CartLine[];
}

const load = loader<{ PayButton: ComponentType<PayButtonProps> }>(
  (id) => import(`./${id}/pay-button.tsx`),
);

/** The way from the cart into this visitor's checkout. */
export async function PayButton({ lines }: { lines: CartLine[] }) {
  const flow = await currentFlow();
  const way = await load(wayOfFlow(flow).id);
  return (
    <div className="mt-6">
      <ClientMessages namespaces={['checkout', 'promotions']}>
        <way.PayButton flow={flow} lines={lines} />
      </ClientMessages>
    </div>
  );
}
