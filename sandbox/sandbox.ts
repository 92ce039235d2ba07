import { FeedRunner } from './batch/runner';
import { Clock } from './clock';
import type { Config } from './config';
import { Courier } from './ipn/courier';
import { createMerchant, randomHex, type Merchant } from './merchant';
import { createGatewayKeys, type Account, type GatewayKeys } from './pay-jet/account';
import { Store } from './store';
import { CallLog } from './traffic/call-log';
import { Faults } from './traffic/faults';
import { PaymentFaults } from './traffic/payment-faults';
import { Quotas } from './traffic/quotas';

/** Everything one running sandbox holds. Most functions take it as their first argument. */
export class Sandbox {
  readonly store: Store;
  readonly clock: Clock;
  readonly merchant: Merchant & GatewayKeys;
  readonly payJet: Account;
  readonly controlToken: string;
  readonly quotas: Quotas;
  readonly faults = new Faults();
  readonly paymentFaults = new PaymentFaults(this);
  readonly calls = new CallLog();
  readonly courier: Courier;
  readonly feedRunner = new FeedRunner(this);

  constructor(readonly config: Config) {
    this.store = new Store(config.databaseFile);
    this.clock = new Clock(this.store);
    this.merchant = {
      ...this.store.remember('merchant', createMerchant),
      ...this.store.remember('payJetKeys', createGatewayKeys),
    };
    this.payJet = { authorizationTimeout: config.payJetTimeout, batches: 'process' };
    this.controlToken =
      config.controlToken ?? this.store.remember('controlToken', () => randomHex(48));
    this.quotas = new Quotas(config.quotas);
    this.courier = new Courier(this);
  }
}
