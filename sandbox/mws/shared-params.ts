import { findGrant, type Scope } from '../buyers/tokens';
import type { AuthorizeRequest } from '../payments/authorizations';
import type { Permission, SellerDetails, Transaction } from '../payments/records';
import { Refusal } from '../refusal';
import type { Sandbox } from '../sandbox';
import type { Params } from './params';
import { authorizeSimulation, simulatesConstraint } from './simulation-strings';

// Groups of parameters that several operations take.

export function readTransaction(
  params: Params,
  kind: 'Authorization' | 'Capture' | 'Refund',
): Transaction {
  return {
    referenceId: params.required(`${kind}ReferenceId`, 32),
    ...params.money(`${kind}Amount`),
    note: params.optional(`Seller${kind}Note`, 255),
    softDescriptor: params.optional('SoftDescriptor', 16),
  };
}

export function readAuthorizeRequest(params: Params): AuthorizeRequest {
  const transaction = readTransaction(params, 'Authorization');
  // Leaving the time-out out makes the call asynchronous.
  const timeout = params.integer('TransactionTimeout', 0, 1440) ?? 1440;
  if (timeout % 5 !== 0) params.refuse('TransactionTimeout', 'must be a multiple of 5');
  return {
    ...transaction,
    captureNow: params.boolean('CaptureNow') ?? false,
    mode: timeout === 0 ? 'sync' : 'async',
    simulation: authorizeSimulation(transaction.note),
  };
}

/** Holds only what the call set, so that it can be laid over what was set before. */
export function readSellerDetails(params: Params, of: 'Order' | 'BillingAgreement'): SellerDetails {
  const seller = params.under(`Seller${of}Attributes`);
  const provider = params.under('PaymentServiceProviderAttributes');
  const categories = seller.list('OrderItemCategories.OrderItemCategory');
  const sellerNote = params.optional('SellerNote', 1024);
  const details: SellerDetails = {
    sellerNote,
    noteForbidsCard: sellerNote === undefined ? undefined : simulatesConstraint(sellerNote),
    platformId: params.optional('PlatformId'),
    requestPaymentAuthorization: params.boolean('RequestPaymentAuthorization'),
    sellerOrderId: seller.optional(`Seller${of}Id`),
    storeName: seller.optional('StoreName'),
    customInformation: seller.optional('CustomInformation'),
    supplementaryData: seller.optional('SupplementaryData'),
    itemCategories: categories.length > 0 ? categories : undefined,
    providerId: provider.optional('PaymentServiceProviderId'),
    providerOrderId: provider.optional('PaymentServiceProviderOrderId'),
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}

export function readReturnUrls(params: Params) {
  const successUrl = params.url('SuccessUrl');
  const failureUrl = params.url('FailureUrl');
  if (!successUrl && failureUrl) params.refuse('FailureUrl', 'needs a SuccessUrl');
  return successUrl ? { successUrl, failureUrl } : {};
}

/** The scopes of the buyer's token, if the call carries one. */
export function readScopes(sandbox: Sandbox, params: Params, permission: Permission): Scope[] {
  const [current, older] = [params.optional('AccessToken'), params.optional('AddressConsentToken')];
  if (current && older) params.refuse('AccessToken', 'cannot be sent with AddressConsentToken');
  const token = current ?? older;
  if (!token) return [];
  const grant = findGrant(sandbox, token);
  if (grant?.buyer.id === permission.buyer.id) return grant.scopes;
  const message = "The token is unknown, has expired, or is not this buyer's.";
  throw new Refusal('InvalidAddressConsentToken', message);
}
