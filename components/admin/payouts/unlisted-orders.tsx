import { Notice } from '@/components/ui/notice';
import type { Account } from '@/db/settlements/periods';
import { countOrdersOn } from '@/db/settlements/unsettled';
import { unlistedWays } from '@/lib/payments/ways';
import { settings } from '@/lib/settings';

/** Says which orders the payouts lack, so that their absence is not taken for agreement. */
export function UnlistedOrders({ account }: { account: Account }) {
  return unlistedWays.map(async ({ id, name, gateway }) => {
    const orders = await countOrdersOn(account, id);
    if (orders === 0 && gateway !== settings().gateway) return null;
    return (
      <Notice key={id} tone="warn" title={`Orders paid through ${name} are not checked here.`}>
        <p>
          {name} gives no settlement reports, and hides the ids that Amazon’s reports go by. Compare
          these orders with Seller Central yourself. So far: {orders}.
        </p>
      </Notice>
    );
  });
}
