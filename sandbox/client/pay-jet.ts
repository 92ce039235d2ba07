import type { JsonClient } from './json-client';

interface Account {
  /** In minutes: 0 is synchronous, and a multiple of 5 up to 1440 is not. */
  authorizationTimeout: number;
  /** `hold` leaves each new batch file queued. */
  batches: 'process' | 'hold';
}

interface BatchFile {
  name: string;
  content: string;
}

interface Batch extends BatchFile {
  id: string;
  /** The P file. Null while the batch is queued. */
  result: BatchFile | null;
}

/** Amounts are in minor units. */
interface Payment {
  /** The PayID. */
  id: string;
  transId: string;
  orderId: string | null;
  totals: { AmountAuth: number; AmountCap: number; AmountCred: number };
  /** Oldest first. Each `id` is an XID, and `call` an event token or a page. */
  actions: {
    id: string;
    call: string;
    reqId?: string;
    amount?: number;
    outcome: { Status: string; Code: string };
  }[];
}

/** Does what the merchant would in the Pay-Jet gateway's back office. */
export class PayJetControl {
  constructor(private readonly client: JsonClient) {}

  setAccount(changes: Partial<Account>): Promise<Account> {
    return this.client.call('PATCH', '/_control/pay-jet/account', changes);
  }

  /** By its PayID or its order reference. */
  payment(id: string): Promise<Payment> {
    return this.client.call('GET', `/_control/pay-jet/payments/${id}`);
  }

  sendBatch({ name, content }: BatchFile): Promise<Batch> {
    return this.client.call('POST', '/_control/pay-jet/batches', { name, content });
  }

  processBatch(id: string): Promise<Batch> {
    return this.client.call('POST', `/_control/pay-jet/batches/${id}/process`, {});
  }
}
