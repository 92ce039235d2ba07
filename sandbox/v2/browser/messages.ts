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

/** What the sandbox tells the popup after each of the buyer's steps. */
export interface PopupReply {
  /** A handler that must answer before the step can be taken. */
  ask?: HandlerCall;
  /** The form's new contents. */
  form?: string;
  /** A handler that only needs to be told. */
  tell?: HandlerCall;
}
