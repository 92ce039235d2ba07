import { JsonClient } from './json-client';
import { PayJetControl } from './pay-jet';
import type {
  Address,
  Authorized,
  BuyNowButton,
  Choice,
  Draft,
  Faults,
  FeedPlan,
  LedgerEntry,
  MerchantKeys,
  Permission,
  SignedPayload,
} from './shapes';

/** Does in the sandbox what a buyer or Amazon would, without a browser. */
export class SandboxControl extends JsonClient {
  readonly payJet = new PayJetControl(this);

  merchant(): Promise<MerchantKeys> {
    return this.call('GET', '/_control/merchant');
  }

  createOrderReference(choice: Choice = {}): Promise<Draft> {
    return this.call('POST', '/_control/order-references', choice);
  }

  async changeOrderReference(id: string, choice: Choice): Promise<void> {
    await this.call('PATCH', `/_control/order-references/${id}`, choice);
  }

  createBillingAgreement(choice: Choice & { consent?: boolean } = {}): Promise<Draft> {
    return this.call('POST', '/_control/billing-agreements', choice);
  }

  createCheckoutSession(
    { payloadJSON, signature }: SignedPayload,
    choice: Choice = {},
  ): Promise<{ id: string }> {
    return this.call('POST', '/_control/checkout-sessions', { payloadJSON, signature, ...choice });
  }

  signIn(button: SignedPayload, choice: Choice = {}): Promise<{ returnUrl: string }> {
    return this.call('POST', '/_control/buyer-tokens', { ...button, ...choice });
  }

  approveCheckoutSession(id: string): Promise<{ returnUrl: string }> {
    return this.call('POST', `/_control/checkout-sessions/${id}/approve`, {});
  }

  /** The buyer opens the Buy Now popup. Gives the event for the shop's first handler. */
  openBuyNow(
    { checkoutSessionConfig, productType }: BuyNowButton,
    choice: Choice = {},
  ): Promise<{ id: string; onInitCheckout: { shippingAddress: Address | null } }> {
    const body = { checkoutSessionConfig, productType, ...choice };
    return this.call('POST', '/_control/buy-now-sessions', body);
  }

  /** The buyer pays for `cart`, which is a handler's answer. Gives the event for the last handler. */
  async payBuyNow(id: string, purchase: { cart: object; [entry: string]: unknown }) {
    const path = `/_control/buy-now-sessions/${id}/pay`;
    return (await this.call<{ onCompleteCheckout: object }>('POST', path, purchase))
      .onCompleteCheckout;
  }

  /** The buyer disputes a capture, or a decimal `amount` of it. Gives the chargeback's id. */
  async raiseChargeback(chargeId: string, options: { amount?: string; debit?: boolean } = {}) {
    const path = `/_control/charges/${chargeId}/chargebacks`;
    return (await this.call<{ chargeback: { id: string } }>('POST', path, options)).chargeback.id;
  }

  async moveChargeback(
    id: string,
    state: 'UnderReview' | 'ActionRequired' | 'Closed',
  ): Promise<void> {
    await this.call('POST', `/_control/chargebacks/${id}/move`, { state });
  }

  /** The bank decides. `outcome` is the merchant's. */
  async resolveChargeback(id: string, outcome: 'won' | 'lost'): Promise<void> {
    await this.call('POST', `/_control/chargebacks/${id}/resolve`, { outcome });
  }

  /** Resolves once all that fell due has happened. */
  async advanceClock(advanceSeconds: number): Promise<void> {
    await this.call('POST', '/_control/clock', { advanceSeconds });
  }

  /** Replaces the faults in force. With no argument, clears them. */
  async setFaults(faults: Faults = {}): Promise<void> {
    await this.call('PUT', '/_control/faults', faults);
  }

  /** Decides what becomes of batch feeds. */
  async planFeeds(plan: FeedPlan): Promise<void> {
    await this.call('PUT', '/_control/feeds', plan);
  }

  /** Newest first. */
  async feeds(): Promise<{ successful: number; reportId: string | null }[]> {
    return (await this.call<{ feeds: [] }>('GET', '/_control/feeds')).feeds;
  }

  /** Makes a confirmed and authorized order reference for each number. `amount` is in minor units. */
  async createAuthorizedOrders(sellerOrderIds: string[], amount: number): Promise<Authorized[]> {
    const path = '/_control/authorized-orders';
    return (await this.call<{ orders: [] }>('POST', path, { sellerOrderIds, amount })).orders;
  }

  /** The API calls that the sandbox has had, newest first. */
  async calls(): Promise<{ action: string; status: number | null }[]> {
    const path = '/_control/calls?limit=5000';
    return (await this.call<{ calls: { action: string; status: number | null }[] }>('GET', path))
      .calls;
  }

  /** Every settlement's file, oldest first, as Seller Central would give it. */
  async settlementFiles(): Promise<string[]> {
    const path = '/_control/settlements';
    const { settlements } = await this.call<{ settlements: { id: string }[] }>('GET', path);
    return Promise.all(settlements.map(({ id }) => this.call<string>('GET', `${path}/${id}`)));
  }

  /** The notifications about an object of Amazon's, newest first. */
  async ipns(about: string): Promise<{ id: string; state: string }[]> {
    return (await this.call<{ ipns: [] }>('GET', `/_control/ipns?about=${about}`)).ipns;
  }

  async resendIpn(id: string): Promise<void> {
    await this.call('POST', `/_control/ipns/${id}/resend`, {});
  }

  permission(id: string): Promise<Permission> {
    return this.call('GET', `/_control/permissions/${id}`);
  }

  async ledger(): Promise<LedgerEntry[]> {
    return (await this.call<{ payments: LedgerEntry[] }>('GET', '/_control/ledger')).payments;
  }
}
