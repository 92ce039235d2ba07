import { expect } from '@playwright/test';
import { en, wordsIn } from '@/test/words';
import type { Driver } from '../support/ways';
import { WidgetsCheckout } from './checkout';
import { allowLogin } from './login';

export const driver: Driver = {
  flows: {
    widgets: {
      payButton: (page) => new WidgetsCheckout(page).amazonButton,
      async checkOut(page, { language = 'en', ...signIn }) {
        const checkout = new WidgetsCheckout(page, language);
        // A customer who is logged in gets a link in place of the button.
        const name = wordsIn(language)('checkout.checkOut');
        const link = page.getByRole('main').getByRole('link', { name, exact: true });
        await expect(checkout.amazonButton.or(link)).toBeVisible();
        await ((await link.isVisible()) ? link.click() : checkout.signIn(signIn));
        await checkout.reviewAndPlace();
        return checkout.thanks();
      },
    },
  },
  async logIn(page, buyer) {
    // Until the button is there, the page's scripts may not be either.
    await expect(page.getByRole('button', { name: 'Login with Amazon' })).toBeVisible();
    await page.getByRole('button', { name: en('login.withoutPopup'), exact: true }).click();
    await allowLogin(page, buyer);
  },
  names: { authorize: 'Authorize', capture: 'Capture', captured: 'PaymentCapture' },
  canceledAs: 'canceled',
};
