import type { Choices, Quote } from '../replies';
import type { Choice, SandboxControl } from '../sandbox-control';
import type { Shopper, WayClient } from '../shopper';

type WidgetsQuoteRequest = ({ orderReferenceId: string } | { billingAgreementId: string }) &
  Choices & { accessToken: string };

const steps = {
  quoteWidgets(this: Shopper, request: WidgetsQuoteRequest): Promise<Quote> {
    return this.call('POST', '/api/checkout/widgets/quote', request);
  },

  orderWidgets(this: Shopper, quoteId: string): Promise<{ orderNumber: string; status: string }> {
    return this.call('POST', '/api/checkout/widgets/orders', { quoteId });
  },

  /** Pays for the cart with Checkout v1, and gives the order's number. */
  async payWithWidgets(
    this: Shopper,
    amazon: SandboxControl,
    choice?: Choice,
    choices?: Choices,
  ): Promise<string> {
    const { id, accessToken } = await amazon.createOrderReference(choice);
    const { quoteId } = await this.quoteWidgets({ ...choices, orderReferenceId: id, accessToken });
    return (await this.orderWidgets(quoteId)).orderNumber;
  },

  /** Pays for a cart that holds a subscription, which then goes by the order's number. */
  async subscribeWithWidgets(
    this: Shopper,
    amazon: SandboxControl,
    choice?: Choice,
  ): Promise<string> {
    const { id, accessToken } = await amazon.createBillingAgreement(choice);
    const { quoteId } = await this.quoteWidgets({ billingAgreementId: id, accessToken });
    return (await this.orderWidgets(quoteId)).orderNumber;
  },
};

declare module '../shopper' {
  interface Shopper extends Steps {}
}
type Steps = typeof steps;

export const client: WayClient = {
  steps,
  pay: { widgets: steps.payWithWidgets },
  subscribe: steps.subscribeWithWidgets,
};
