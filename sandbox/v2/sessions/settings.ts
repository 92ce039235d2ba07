import { z } from 'zod';
import { checkAmount } from '../../payments/limits';
import { offersCurrency, REGIONS } from '../../regions';
import type { Sandbox } from '../../sandbox';
import { checkReturnUrls, requireStore } from '../button';
import { ApiError } from '../errors';
import {
  currencyCode,
  merchantMetadata,
  price,
  providerMetadata,
  recurringMetadata,
  softDescriptor,
  text,
} from '../fields';
import { missing } from '../parse';
import { requireCurrency } from '../permissions';
import { addressDetails } from './address-details';
import { deliverySpecifications } from './restrictions';

// All that a merchant can say about a session: in a button's payload, a Create or an Update.

export const paymentIntent = z.enum(['Confirm', 'Authorize', 'AuthorizeWithCapture']);

const returnUrls = z.strictObject({
  checkoutReviewReturnUrl: text(2048).nullish(),
  checkoutResultReturnUrl: text(2048).nullish(),
  checkoutCancelUrl: text(2048).nullish(),
});

const paymentDetails = z.strictObject({
  paymentIntent: paymentIntent.nullish(),
  canHandlePendingAuthorization: z.boolean().nullish(),
  chargeAmount: price.nullish(),
  totalOrderAmount: price.nullish(),
  presentmentCurrency: currencyCode.nullish(),
  softDescriptor,
});

const scope = z.enum([
  'name',
  'email',
  'phoneNumber',
  'billingAddress',
  'postalCode',
  'shippingAddress',
  'primeStatus',
]);

export const settingsUpdate = z.strictObject({
  webCheckoutDetails: returnUrls.nullish(),
  chargePermissionType: z.enum(['OneTime', 'Recurring']).nullish(),
  recurringMetadata: recurringMetadata.nullish(),
  paymentDetails: paymentDetails.nullish(),
  merchantMetadata: merchantMetadata.nullish(),
  platformId: text(256).nullish(),
  providerMetadata: providerMetadata.nullish(),
  supplementaryData: text(4096).nullish(),
});

export const sessionSettings = settingsUpdate.extend({
  storeId: z.string(),
  webCheckoutDetails: returnUrls.extend({ checkoutMode: z.literal('ProcessOrder').nullish() }),
  scopes: z.array(scope).nullish(),
  paymentDetails: paymentDetails
    .extend({ allowOvercharge: z.boolean().nullish(), extendExpiration: z.boolean().nullish() })
    .nullish(),
  deliverySpecifications: deliverySpecifications.nullish(),
  addressDetails: addressDetails.nullish(),
});

export type Settings = z.output<typeof sessionSettings>;

/** An Update leaves alone every field that it does not name, also inside a group. */
export function mergeSettings(before: Settings, update: z.output<typeof settingsUpdate>): Settings {
  const recurringMetadata = { ...before.recurringMetadata, ...update.recurringMetadata };
  return {
    ...before,
    ...update,
    webCheckoutDetails: { ...before.webCheckoutDetails, ...update.webCheckoutDetails },
    paymentDetails: { ...before.paymentDetails, ...update.paymentDetails },
    merchantMetadata: { ...before.merchantMetadata, ...update.merchantMetadata },
    recurringMetadata: update.recurringMetadata ? recurringMetadata : before.recurringMetadata,
  };
}

/** The rules that span several fields. */
export function checkSettings(sandbox: Sandbox, settings: Settings): void {
  const { checkoutReviewReturnUrl, checkoutResultReturnUrl, checkoutCancelUrl } =
    settings.webCheckoutDetails;
  requireStore(sandbox, settings.storeId);
  checkReturnUrls(sandbox, { checkoutReviewReturnUrl, checkoutResultReturnUrl, checkoutCancelUrl });
  checkAmounts(sandbox, settings);

  const payment = settings.paymentDetails ?? {};
  const captures = payment.paymentIntent === 'AuthorizeWithCapture';
  if (captures && payment.canHandlePendingAuthorization) {
    throw conflict('AuthorizeWithCapture cannot go with canHandlePendingAuthorization.');
  }
  if (payment.softDescriptor && !captures) {
    throw conflict('softDescriptor needs the paymentIntent AuthorizeWithCapture.');
  }
  if (settings.recurringMetadata && settings.chargePermissionType !== 'Recurring') {
    throw conflict('recurringMetadata needs the chargePermissionType Recurring.');
  }
}

function checkAmounts({ config }: Sandbox, settings: Settings): void {
  const { chargeAmount, totalOrderAmount, presentmentCurrency } = settings.paymentDetails ?? {};
  const ledgerCurrency = REGIONS[config.region].currency;
  const currency = presentmentCurrency ?? chargeAmount?.currency ?? ledgerCurrency;
  if (!offersCurrency(config.region, currency)) {
    throw new ApiError('CurrencyMismatch', `This merchant cannot take ${currency}.`);
  }
  const amounts = {
    chargeAmount,
    totalOrderAmount,
    'recurringMetadata.amount': settings.recurringMetadata?.amount,
  };
  for (const [field, money] of Object.entries(amounts)) {
    if (money) requireCurrency(money, currency, field);
    // Zero counts as not set.
    if (money?.amount) checkAmount(money, currency);
  }
  if (chargeAmount && totalOrderAmount && chargeAmount.amount > totalOrderAmount.amount) {
    throw conflict('chargeAmount cannot be more than totalOrderAmount.');
  }
}

/** A redirect checkout returns to a review page, unless the shop has had its own review already. */
export function checkFlow({ webCheckoutDetails: web, ...settings }: Settings): void {
  if (web.checkoutMode !== 'ProcessOrder') {
    if (!web.checkoutReviewReturnUrl) throw missing('webCheckoutDetails.checkoutReviewReturnUrl');
    if (settings.addressDetails) throw conflict('addressDetails needs ProcessOrder.');
    return;
  }
  if (web.checkoutReviewReturnUrl) throw conflict('ProcessOrder takes no checkoutReviewReturnUrl.');
  if (!web.checkoutResultReturnUrl) throw missing('webCheckoutDetails.checkoutResultReturnUrl');
  if (!settings.paymentDetails?.paymentIntent) throw missing('paymentDetails.paymentIntent');
  if (!settings.paymentDetails.chargeAmount?.amount) throw missing('paymentDetails.chargeAmount');
  if (settings.chargePermissionType === 'Recurring' && !settings.recurringMetadata?.frequency) {
    throw missing('recurringMetadata.frequency');
  }
}

function conflict(message: string): ApiError {
  return new ApiError('InvalidParameterCombination', message);
}
