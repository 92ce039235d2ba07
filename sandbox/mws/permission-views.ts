import type { Address } from '../buyers/address';
import { billingAddressOf } from '../buyers/buyers';
import type { Scope } from '../buyers/tokens';
import { isoTime } from '../clock';
import { lacksAuthentication } from '../payments/authentication';
import { constraintsOf } from '../payments/constraints';
import { amountBalance, amountLimit, calendarMonth } from '../payments/limits';
import { chargesOf, type Permission } from '../payments/records';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { priceView, statusView } from './transaction-views';

/** The part of an order that lists and notifications show too. */
export function orderSummary(order: Permission) {
  return {
    AmazonOrderReferenceId: order.id,
    OrderReferenceStatus: statusView(order.status),
    OrderTotal: order.total === null ? undefined : priceView(order.total, order.currency),
    SellerOrderAttributes: {
      SellerOrderId: order.sellerOrderId,
      StoreName: order.storeName,
      CustomInformation: order.customInformation,
      SupplementaryData: order.supplementaryData,
      OrderItemCategories: order.itemCategories && { OrderItemCategory: order.itemCategories },
    },
    CreationTimestamp: isoTime(order.createdAt),
  };
}

export function orderView(sandbox: Sandbox, order: Permission, scopes: Scope[] = []) {
  const { providerId, providerOrderId } = order;
  return {
    ...orderSummary(order),
    ...sharedDetails(sandbox, order, scopes),
    ExpirationTimestamp: order.expiresAt && isoTime(order.expiresAt),
    IdList: { member: chargesOf(sandbox, order).map((charge) => charge.authorizationId) },
    ParentDetails: order.parentId && { Id: order.parentId, Type: 'BillingAgreement' },
    RequestPaymentAuthorization: order.requestPaymentAuthorization ?? false,
    PaymentServiceProviderAttributes: (providerId ?? providerOrderId) && {
      PaymentServiceProviderId: providerId,
      PaymentServiceProviderOrderId: providerOrderId,
    },
  };
}

export function agreementView(sandbox: Sandbox, agreement: Permission, scopes: Scope[] = []) {
  const { subscriptionAmount, currency } = agreement;
  return {
    AmazonBillingAgreementId: agreement.id,
    BillingAgreementStatus: agreementStatusView(agreement),
    BillingAgreementConsent: agreement.consent,
    BillingAgreementLimits: limitsView(sandbox, agreement),
    ...sharedDetails(sandbox, agreement, scopes),
    SellerBillingAgreementAttributes: {
      SellerBillingAgreementId: agreement.sellerOrderId,
      StoreName: agreement.storeName,
      CustomInformation: agreement.customInformation,
    },
    BillingAgreementType: agreement.agreementType,
    SubscriptionAmount: subscriptionAmount && priceView(subscriptionAmount, currency),
    CreationTimestamp: isoTime(agreement.createdAt),
  };
}

/** This one status says "Updated" where all the others say "Update". */
export function agreementStatusView(agreement: Permission) {
  return statusView(agreement.status, 'LastUpdatedTimestamp');
}

export function limitsView(sandbox: Sandbox, agreement: Permission) {
  const { start, end } = calendarMonth(sandbox.clock.now());
  return {
    AmountLimitPerTimePeriod: priceView(amountLimit(agreement), agreement.currency),
    CurrentRemainingBalance: priceView(amountBalance(sandbox, agreement), agreement.currency),
    TimePeriodStartDate: isoTime(start),
    TimePeriodEndDate: isoTime(end),
  };
}

/** Before confirmation the merchant sees only what the buyer's token allows. */
function sharedDetails(sandbox: Sandbox, permission: Permission, scopes: Scope[]) {
  const { buyer, address, card } = permission;
  const confirmed = permission.confirmedAt !== null;
  const showsAddress = confirmed || scopes.includes('payments:shipping_address');
  const showsBilling = card !== null && scopes.includes('payments:billing_address');
  const billing = showsBilling ? billingAddressOf(buyer) : null;
  const constraints = constraintsOf(permission).map(({ id, description }) => ({
    ConstraintID: id,
    Description: description,
  }));
  return {
    ReleaseEnvironment: 'Sandbox',
    OrderLanguage: REGIONS[sandbox.config.region].language,
    SellerNote: permission.sellerNote,
    PlatformId: permission.platformId,
    Buyer: confirmed ? { Name: buyer.name, Email: buyer.email, Phone: buyer.phone } : undefined,
    Destination: address && {
      DestinationType: 'Physical',
      PhysicalDestination: showsAddress ? fullAddress(address) : partialAddress(address),
    },
    BillingAddress: billing
      ? { AddressType: 'Physical', PhysicalAddress: fullAddress(billing) }
      : undefined,
    Constraints: constraints.length > 0 ? { Constraint: constraints } : undefined,
    PaymentAuthenticationStatus: permission.authentication && {
      State: lacksAuthentication(permission) ? 'REQUIRED' : undefined,
    },
  };
}

function partialAddress(address: Address) {
  return {
    City: address.city,
    StateOrRegion: address.stateOrRegion,
    PostalCode: address.postalCode,
    CountryCode: address.countryCode,
  };
}

function fullAddress(address: Address) {
  return {
    Name: address.name,
    AddressLine1: address.addressLine1,
    AddressLine2: address.addressLine2,
    AddressLine3: address.addressLine3,
    County: address.county,
    District: address.district,
    ...partialAddress(address),
    Phone: address.phoneNumber,
  };
}
