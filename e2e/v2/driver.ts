import type { Driver } from '../support/ways';
import { passSignIn, payInPopup, V2Checkout } from './checkout';

export const driver: Driver = {
  flows: {
    redirect: {
      payButton: (page) => new V2Checkout(page).payButton,
      async checkOut(page, { buyer, language }) {
        const checkout = new V2Checkout(page, language);
        await checkout.goToAmazon(buyer);
        await checkout.choose();
        await checkout.placeButton.click();
        return checkout.thanks();
      },
    },
    'buy-now': {
      payButton: (page) => new V2Checkout(page).buyNowButton,
      async checkOut(page, { buyer, language }) {
        const checkout = new V2Checkout(page, language);
        await payInPopup(await checkout.openPopup(buyer));
        return checkout.thanks();
      },
    },
  },
  async logIn(page, buyer) {
    await page.getByRole('button', { name: 'Sign in with Amazon' }).click();
    await passSignIn(page, buyer);
  },
  names: { authorize: 'CompleteCheckoutSession', capture: 'CaptureCharge', captured: 'CHARGE' },
  canceledAs: 'closed',
};
