import type { Progress } from '@/lib/bulk/results';
import type { reviewJson } from '@/lib/settlements/json';
import { ApiError, JsonClient, keyed } from './json-client';
import type { Order, Subscription } from './replies';

interface Shipment {
  /** Without lines, everything that is left. */
  lines?: { sku: string; quantity: number }[];
  carrier?: string;
  trackingNumber?: string;
}

/** The back office's API. `key` is sent as `Idempotency-Key`. */
export class Merchant extends JsonClient {
  order(number: string): Promise<Order> {
    return this.call('GET', `/api/admin/orders/${number}`);
  }

  ship(number: string, shipment: Shipment = {}, key?: string): Promise<Order> {
    return this.act(`${number}/shipments`, shipment, key);
  }

  refund(number: string, amount: string, key?: string): Promise<Order> {
    return this.act(`${number}/refunds`, { amount }, key);
  }

  cancel(number: string, key?: string): Promise<Order> {
    return this.act(`${number}/cancel`, {}, key);
  }

  close(number: string): Promise<Order> {
    return this.act(`${number}/close`, {});
  }

  /** Hands the orders over, so that their buyers can only ask to cancel. */
  packingSlips(orders: string[]): Promise<{ slips: { number: string }[] }> {
    return this.call('POST', '/api/admin/warehouse/packing-slips', { orders });
  }

  /** Every page of them, newest first. */
  async subscriptions(page = 1): Promise<Subscription[]> {
    const { subscriptions, pageCount } = await this.call<{
      subscriptions: Subscription[];
      pageCount: number;
    }>('GET', `/api/admin/subscriptions?page=${page}`);
    return page < pageCount
      ? [...subscriptions, ...(await this.subscriptions(page + 1))]
      : subscriptions;
  }

  /** Bills the next period ahead of its day, or tries an unpaid one again. */
  billNow(number: string, key?: string): Promise<Subscription> {
    return this.call('POST', `/api/admin/subscriptions/${number}/bill`, {}, keyed(key));
  }

  /** Uploads a warehouse's file for its preview, and gives the id of the run. */
  async uploadBulk(file: string): Promise<string> {
    return (await this.upload<{ id: string }>('/api/admin/bulk', file)).id;
  }

  async startBulk(id: string): Promise<void> {
    await this.call('POST', `/api/admin/bulk/${id}/start`, {});
  }

  bulkProgress(id: string): Promise<Progress> {
    return this.call('GET', `/api/admin/bulk/${id}`);
  }

  /** What only the merchant can settle, by `act` on an order's `outcome`. */
  async outcomes() {
    type Question = { orderNumber: string; referenceId: string; requestId: string | null };
    return (await this.call<{ outcomes: Question[] }>('GET', '/api/admin/outcomes')).outcomes;
  }

  /** Resolves once unknown calls are retried, payments synced, renewals billed and due jobs run. */
  async reconcile(): Promise<void> {
    await this.call('POST', '/api/admin/reconcile', {});
  }

  fetchSettlements(): Promise<{ added: number; problems: string[] }> {
    return this.call('POST', '/api/admin/payouts/fetch', {});
  }

  uploadSettlement(file: string): Promise<{ saved: { id: string; isNew: boolean }[] }> {
    return this.upload('/api/admin/payouts', file);
  }

  payouts(): Promise<ReturnType<typeof reviewJson>> {
    return this.call('GET', '/api/admin/payouts');
  }

  async upload<Reply>(path: string, file: string): Promise<Reply> {
    const response = await fetch(new URL(path, this.url), {
      method: 'POST',
      headers: { authorization: `Bearer ${this.token}` },
      body: file,
    });
    const reply: unknown = await response.json();
    if (!response.ok) throw new ApiError(`POST ${path}`, response.status, reply);
    // Taken on trust, like every other reply.
    return reply as Reply;
  }

  /** Posts to a route below `/api/admin/orders/`. */
  act(path: string, body: object, key?: string): Promise<Order> {
    return this.call('POST', `/api/admin/orders/${path}`, body, keyed(key));
  }
}
