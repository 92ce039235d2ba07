import { homeAddress } from '../buyers/buyers';
import { findCard, GOOD_CARD } from '../buyers/cards';
import { addressAt } from '../pages/buyer-choices';
import { canChangeAddress, canChangeCard, choose } from '../payments/buyer-choices';
import { permissions, type Permission } from '../payments/records';
import { offersCurrency } from '../regions';
import type { Sandbox } from '../sandbox';
import { WidgetError, type WidgetKind, type WidgetRequest } from './messages';

/** An editable widget selects the buyer's default as it draws, unless there is a choice already. */
export function selectDefault(sandbox: Sandbox, permission: Permission, request: WidgetRequest) {
  const { id, buyer, address, card } = permission;
  checkEditable(request.widget, permission);
  if (request.widget === 'AddressBook') {
    permissions.update(sandbox, id, { needsAddress: true });
    if (!address) choose(sandbox, id, { address: homeAddress(buyer) });
  }
  if (request.widget === 'Wallet') {
    if (request.presentmentCurrency) present(sandbox, permission, request.presentmentCurrency);
    if (!card) choose(sandbox, id, { card: GOOD_CARD });
  }
  return permissions.get(sandbox, id);
}

export function select(
  sandbox: Sandbox,
  permission: Permission,
  widget: WidgetKind,
  value: string,
) {
  checkEditable(widget, permission);
  const choices = {
    AddressBook: { address: addressAt(permission.buyer, value) },
    Wallet: { card: findCard(value)?.tail },
    Consent: { consent: value === 'true' },
  }[widget];
  if (Object.values(choices).includes(undefined)) {
    throw new WidgetError('InvalidParameterValue', 'The buyer has no such address or card.');
  }
  choose(sandbox, permission.id, choices);
}

function checkEditable(widget: WidgetKind, permission: Permission) {
  const { id, kind, status } = permission;
  const tooLate = `${id} is ${status.state}.`;
  if (widget === 'AddressBook' && permission.withoutAddressBook) {
    const message = `${id} was made with useAmazonAddressBook: false.`;
    throw new WidgetError('AddressBookWidgetNotApplicable', message);
  }
  if (widget === 'AddressBook' && !canChangeAddress(permission)) {
    throw new WidgetError('AddressNotModifiable', tooLate);
  }
  if (widget === 'Wallet' && !canChangeCard(permission)) {
    throw new WidgetError('PaymentMethodNotModifiable', tooLate);
  }
  if (widget === 'Consent' && kind !== 'agreement') {
    throw new WidgetError('InvalidBillingAgreementId', `${id} is not a billing agreement.`);
  }
  if (widget === 'Consent' && status.state !== 'Draft') {
    throw new WidgetError('ConfirmedBillingAgreement', tooLate);
  }
}

/** The currency can change until the shop sets an amount. */
function present(sandbox: Sandbox, permission: Permission, currency: string) {
  if (currency === permission.currency) return;
  const isFixed = permission.total !== null || permission.status.state !== 'Draft';
  if (isFixed || !offersCurrency(sandbox.config.region, currency)) {
    const message = `${permission.id} cannot be presented in ${currency}.`;
    throw new WidgetError('InvalidParameterValue', message);
  }
  permissions.update(sandbox, permission.id, { currency });
}
