import { runConfirmationFlow } from '@/components/amazon-pay/v1/confirmation-flow';
import type { WidgetsConfig } from '@/components/amazon-pay/v1/widgets-js';
import { post, type ApiError } from '@/components/shop-api';

interface Order {
  path: string;
  body?: object;
  referenceId: string;
  confirmationFlow: boolean;
}

/**
 * Has the server confirm the order, then leaves for the order's page, or for the bank's challenge
 * if there is to be one. It gives an error only if the buyer is still here.
 */
export async function placeOrder(
  config: WidgetsConfig,
  { path, body, referenceId, confirmationFlow }: Order,
): Promise<ApiError | undefined> {
  let error: ApiError | undefined;

  async function confirm(): Promise<boolean> {
    const data = { ...body, confirmationFlow };
    const reply = await post<{ status: string; orderUrl: string }>(path, data);
    if (!reply.ok) error = reply;
    else if (confirmationFlow && reply.body.status === 'awaiting-buyer') return true;
    // In place of this page, so that Back does not lead into a checkout that is over.
    else location.replace(reply.body.orderUrl);
    return false;
  }

  await (confirmationFlow ? runConfirmationFlow(config, referenceId, confirm) : confirm());
  return error;
}
