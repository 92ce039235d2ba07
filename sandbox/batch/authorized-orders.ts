import { z } from 'zod';
import { resolveBuyerChoice } from '../control/buyer-routes';
import { authorizeOrder } from '../payments/authorizations';
import { confirmPermission, createPermission } from '../payments/permissions';
import type { Sandbox } from '../sandbox';

export const ordersSchema = z.strictObject({
  sellerOrderIds: z.array(z.string().min(1).max(100)).max(1000),
  /** In minor units. */
  amount: z.int().positive(),
});

/** Orders that are ready to capture, for trying a large feed without as many checkouts. */
export function makeAuthorizedOrders(
  sandbox: Sandbox,
  { sellerOrderIds, amount }: z.infer<typeof ordersSchema>,
) {
  const choice = resolveBuyerChoice(sandbox, {});
  return sandbox.store.transaction(() =>
    sellerOrderIds.map((sellerOrderId) => {
      const { id, currency } = createPermission(sandbox, {
        ...choice,
        kind: 'order',
        origin: 'v1',
        total: amount,
        sellerOrderId,
      });
      confirmPermission(sandbox, id);
      const { authorizationId } = authorizeOrder(sandbox, id, {
        amount,
        currency,
        referenceId: id,
        captureNow: false,
        mode: 'sync',
      });
      return { sellerOrderId, id, authorizationId };
    }),
  );
}
