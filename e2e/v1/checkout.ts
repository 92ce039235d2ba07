import { expect, type Locator, type Page } from '@playwright/test';
import type { Language } from '@/lib/regions';
import { wordsIn } from '@/test/words';
import { definitionOf } from '../support/finding';
import { press, tick } from '../support/pressing';
import { allowLogin } from './login';

const AMAZON_BUTTON = /^(Pay with Amazon|Bezahlen mit Amazon|Amazonでお支払い|Edit or update)$/;

interface SignIn {
  /** A test buyer's name. By default, the region's first. */
  buyer?: string;
  asGuest?: boolean;
}

/** A buyer's steps through the widgets checkout, in the shop's language. */
export class WidgetsCheckout {
  readonly amazonButton: Locator;
  readonly reviewButton: Locator;
  readonly placeButton: Locator;
  readonly total: Locator;
  /** The page's own alerts: Next keeps an empty one outside `main`. */
  readonly alert: Locator;
  private readonly words;

  constructor(
    private readonly page: Page,
    language: Language = 'en',
  ) {
    this.words = wordsIn(language);
    const main = page.getByRole('main');
    this.amazonButton = main.getByRole('button', { name: AMAZON_BUTTON });
    this.reviewButton = main.getByRole('button', {
      name: this.words('checkout.toReview'),
      exact: true,
    });
    this.placeButton = main.getByRole('button', {
      name: this.words('checkout.placeOrder'),
      exact: true,
    });
    this.total = definitionOf(page, this.words('bill.total'));
    this.alert = main.getByRole('alert');
  }

  widget(name: 'address book' | 'wallet' | 'consent', { readOnly = false } = {}) {
    const title = `Amazon ${name}${readOnly ? ' (read-only)' : ''}`;
    return this.page.getByTitle(title, { exact: true }).contentFrame();
  }

  async addToCart(sku = 'MUG-EVERYDAY') {
    const response = await this.page.request.post('/api/cart/items', {
      data: { sku, quantity: 1 },
    });
    await expect(response).toBeOK();
  }

  /** From an empty cart to the widgets, with the buyer's default address and card selected. */
  async start({ sku, ...signIn }: SignIn & { sku?: string } = {}) {
    await this.addToCart(sku);
    await this.page.goto('/cart');
    await this.signIn(signIn);
    await expect(this.reviewButton).toBeEnabled();
  }

  /** Presses Amazon's button, wherever it is, and signs in in the popup. */
  async signIn({ buyer, asGuest }: SignIn = {}) {
    await expect(this.amazonButton).toBeVisible();
    if (asGuest) await this.page.getByLabel(this.words('checkout.signIn.asGuest')).check();
    const popup = this.page.waitForEvent('popup');
    await this.amazonButton.click();
    const arrived = this.page.waitForEvent('load');
    await allowLogin(await popup, buyer);
    await arrived;
  }

  /** Resolves once the shop has priced the address, and Amazon has drawn the Wallet again. */
  async chooseAddress(name: string | RegExp) {
    await Promise.all([
      this.page.waitForResponse('**/api/checkout/widgets/quote'),
      this.page.waitForResponse('**/_widgets/draw'),
      tick(this.widget('address book').getByRole('radio', { name })),
    ]);
  }

  /** By its last four digits. Resolves once Amazon has saved the choice. */
  async chooseCard(tail: string) {
    const card = this.widget('wallet').getByRole('radio', { name: `ending in ${tail}` });
    await Promise.all([this.page.waitForResponse('**/_widgets/select'), tick(card)]);
  }

  async reviewAndPlace() {
    await press(this.reviewButton);
    await press(this.placeButton);
  }

  /** Waits for the page that thanks the buyer, and gives the order's number. */
  async thanks(): Promise<string> {
    await expect(
      this.page.getByRole('heading', { name: this.words('order.thanks'), exact: true }),
    ).toBeVisible();
    return this.orderNumber();
  }

  /** Of the order whose page is open. */
  orderNumber(): string {
    return new URL(this.page.url()).pathname.split('/')[2]!;
  }
}

/** Collects the order references that the page asks the shop to price, in the order they appear. */
export function watchReferences(page: Page): string[] {
  const ids: string[] = [];
  page.on('request', (request) => {
    if (!request.url().endsWith('/api/checkout/widgets/quote')) return;
    const { orderReferenceId } = request.postDataJSON();
    if (!ids.includes(orderReferenceId)) ids.push(orderReferenceId);
  });
  return ids;
}
