import { asFailure, WidgetError } from '../messages';
import { afterNextGrant } from './authorize';
import { drawButton, type Appearance } from './button-artwork';
import { contractHandle, rememberContract, type OnContract } from './contract';
import { heldToken } from './held-token';
import { askServiceOfScript } from './login-service';
import { elementById, report, required, type OnError } from './options';
import { askSandbox, environment } from './sandbox';
import { signInByPopup } from './sign-in';

interface ButtonOptions extends Appearance {
  authorization?: () => void;
  onSignIn?: OnContract;
  agreementType?: string;
  onError?: OnError;
}

interface SignInButtonOptions {
  sellerId?: string;
  useAmazonAddressBook?: boolean;
  onSignIn?: OnContract;
  onError?: OnError;
}

/** `OffAmazonPayments.Button`. A button with a mistake in its options does not appear. */
export function Button(elementId: string, sellerId: string, options: ButtonOptions = {}) {
  askServiceOfScript();
  place(elementId, sellerId, options).catch((error) => report(asFailure(error), options.onError));
}

async function place(elementId: string, sellerId: string, options: ButtonOptions) {
  const container = elementById(elementId);
  const authorization = required('authorization', options.authorization);
  const button = drawButton(options);
  button.addEventListener('click', () => {
    afterNextGrant(options.onSignIn && (() => void handOverContract(sellerId, options)));
    authorization();
  });
  await checkSeller(sellerId);
  container.replaceChildren(button);
}

/** `OffAmazonPayments.Widgets.Button`, the 2013 form: no Login with Amazon, and the shop's image. */
export class SignInButton {
  constructor(private readonly options: SignInButtonOptions = {}) {}

  bind(elementId: string) {
    this.attach(elementId).catch((error) => report(asFailure(error), this.options.onError));
    return this;
  }

  private async attach(elementId: string) {
    const container = elementById(elementId);
    const sellerId = required('sellerId', this.options.sellerId);
    required('onSignIn', this.options.onSignIn);

    // The shop's image is on show already, so a click counts even before the seller is checked.
    const seller = checkSeller(sellerId);
    const signIn = ({ clientId }: Awaited<typeof seller>) => this.signIn(sellerId, clientId);
    const button = buttonAround(container.querySelector('img'));
    // A wrong seller is reported once, by `bind`.
    button.addEventListener('click', () => void seller.then(signIn, () => {}));
    container.replaceChildren(button);
    await seller;
  }

  private async signIn(sellerId: string, client_id: string) {
    const { useAmazonAddressBook = true } = this.options;
    const result = await signInByPopup({
      client_id,
      scope: 'payments:widget',
      response_type: 'token',
    });
    if (result.access_token)
      await handOverContract(sellerId, { ...this.options, useAmazonAddressBook });
    if (result.error === 'popup_blocked') {
      const message = 'The browser blocked the sign-in window.';
      report({ code: 'UnknownError', message }, this.options.onError);
    }
  }
}

function buttonAround(image: HTMLImageElement | null) {
  if (!image) return drawButton({ type: 'PwA' });
  const button = document.createElement('button');
  Object.assign(button, { type: 'button', ariaLabel: image.alt || 'Pay with Amazon' });
  Object.assign(button.style, { padding: '0', border: '0', background: 'none', cursor: 'pointer' });
  // A shop may have made the image a button itself, and one inside another is no use to anyone.
  for (const name of ['role', 'tabindex']) image.removeAttribute(name);
  button.append(image);
  return button;
}

async function checkSeller(sellerId: string) {
  required('sellerId', sellerId);
  const seller = await askSandbox<{ clientId: string }>('/_widgets/seller', { sellerId });
  if (seller.failure) throw new WidgetError(seller.failure.code, seller.failure.message);
  return seller;
}

async function handOverContract(sellerId: string, options: ButtonOptions & SignInButtonOptions) {
  const made = await askSandbox<{ contractId: string }>('/_widgets/contracts', {
    sellerId,
    environment,
    accessToken: heldToken(),
    scope: 'payments:widget',
    agreementType: /^BillingAgreement$/i.test(options.agreementType ?? '')
      ? 'BillingAgreement'
      : 'OrderReference',
    useAmazonAddressBook: options.useAmazonAddressBook,
  });
  if (made.failure) return report(made.failure, options.onError);
  rememberContract(Promise.resolve(made.contractId));
  options.onSignIn?.(contractHandle(made.contractId));
}
