import { expect, type Locator, type Page } from '@playwright/test';
import type { Language } from '@/lib/regions';
import { wordsIn } from '@/test/words';
import { definitionOf } from '../support/finding';
import { openCart } from '../support/order-pages';
import { pressToClose } from '../support/pressing';

const PAY = /Pay with Amazon Pay|Mit Amazon Pay bezahlen|Amazon Payで支払う/;
const BUY_NOW = /Buy now with Amazon Pay|Jetzt mit Amazon Pay kaufen|Amazon Payで今すぐ購入/;

/** By any part of their labels on Amazon's page. */
interface Picks {
  address?: string;
  card?: string;
}

/** A buyer's steps through the Checkout v2 flows, in the shop's language. */
export class V2Checkout {
  readonly main: Locator;
  readonly payButton: Locator;
  readonly buyNowButton: Locator;
  readonly placeButton: Locator;
  readonly alert: Locator;
  readonly total: Locator;
  private readonly words;

  constructor(
    private readonly page: Page,
    language: Language = 'en',
    buttonsIn = page.getByRole('main'),
  ) {
    this.words = wordsIn(language);
    this.main = page.getByRole('main');
    this.payButton = buttonsIn.getByRole('button', { name: PAY });
    this.buyNowButton = buttonsIn.getByRole('button', { name: BUY_NOW });
    this.placeButton = this.main.getByRole('button', {
      name: this.words('checkout.placeOrder'),
      exact: true,
    });
    this.alert = this.main.getByRole('alert');
    this.total = definitionOf(page, this.words('bill.total'));
  }

  openCart(sku?: string) {
    return openCart(this.page, sku);
  }

  /** Presses Amazon's button, wherever it is, and signs in on Amazon's page. */
  async goToAmazon(buyer?: string) {
    await this.payButton.click();
    await passSignIn(this.page, buyer);
  }

  /** On Amazon's page. */
  async choose({ address, card }: Picks = {}, button = 'Continue') {
    for (const name of [address, card]) {
      if (name) await this.page.getByRole('radio', { name }).check();
    }
    await this.page.getByRole('button', { name: button }).click();
  }

  /** From an empty cart to the review page. */
  async review({ sku, ...picks }: Picks & { sku?: string } = {}) {
    await this.openCart(sku);
    await this.goToAmazon();
    await this.choose(picks);
    await expect(this.page).toHaveURL(/checkout\/review/);
  }

  /** Opens the Buy Now popup and signs in there. */
  async openPopup(buyer?: string): Promise<Page> {
    const opened = this.page.waitForEvent('popup');
    await this.buyNowButton.click();
    const popup = await opened;
    await passSignIn(popup, buyer);
    return popup;
  }

  async enterCode(code: string) {
    await this.main.getByLabel(this.words('promotions.code'), { exact: true }).fill(code);
    await this.main
      .getByRole('button', { name: this.words('promotions.apply'), exact: true })
      .click();
  }

  /** Waits for the page that thanks the buyer, and gives the order's number. */
  async thanks(): Promise<string> {
    await expect(
      this.page.getByRole('heading', { name: this.words('order.thanks'), exact: true }),
    ).toBeVisible();
    return new URL(this.page.url()).pathname.split('/')[2]!;
  }
}

/** Amazon asks who the buyer is only if it does not remember. */
export async function passSignIn(amazon: Page, buyer?: string) {
  const signIn = amazon.getByRole('button', { name: 'Sign in', exact: true });
  await expect(amazon.getByRole('button', { name: 'Cancel and return' })).toBeVisible();
  if (buyer) await amazon.getByRole('radio', { name: buyer }).check();
  if (await signIn.isVisible()) await signIn.click();
}

/** Ticks the shop's terms in the Buy Now popup, and pays. */
export async function payInPopup(popup: Page) {
  await expect(popup.getByRole('button', { name: 'Pay now' })).toBeEnabled();
  for (const box of await popup.getByRole('checkbox', { name: /^I / }).all()) await box.check();
  await pressToClose(popup, 'Pay now');
}
