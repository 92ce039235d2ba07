export type HandlerName =
  | 'onInitCheckout'
  | 'onShippingAddressSelection'
  | 'onDeliveryOptionSelection'
  | 'onGiftWrapOptionSelection'
  | 'onCompleteCheckout'
  | 'onCancel'
  | 'onError';

/** The popup asks the shop's page to run a handler. The answer returns on the message's port. */
export interface HandlerCall {
  handler: HandlerName;
  event: object;
}

/** What the sandbox tells the popup after each step: a form to show, a handler to run, or both. */
export interface PopupReply {
  form?: string;
  call?: HandlerCall;
}
