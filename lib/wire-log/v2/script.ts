import type { AmazonScript } from '../amazon-script';

/** checkout.js. */
export const script: AmazonScript = {
  objects: ['amazon.Pay'],
  events: {
    initCheckout: { from: 'browser', heading: 'button' },
    checkoutReviewReturnUrl: { from: 'amazon', heading: 'address', page: '/checkout/review' },
    onInitCheckout: { from: 'amazon', heading: 'address' },
    onShippingAddressSelection: { from: 'amazon', heading: 'address' },
    onDeliveryOptionSelection: { from: 'amazon', heading: 'delivery' },
    onGiftWrapOptionSelection: { from: 'amazon' },
    onCompleteCheckout: { from: 'amazon', heading: 'placed' },
    onCancel: { from: 'amazon', heading: 'left' },
    onError: { from: 'amazon' },
  },
};
