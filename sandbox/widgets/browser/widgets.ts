// Widgets.js: the entry point that a shop's page loads.
import { Button, SignInButton } from './buttons';
import { AddressBook, Consent, Wallet } from './inline-widgets';
import { Login } from './login';
import { sandboxUrl, toQuery } from './sandbox';

interface ShopGlobals {
  amazon?: { Login?: object };
  OffAmazonPayments?: object;
  onAmazonLoginReady?: () => void;
  onAmazonPaymentsReady?: () => void;
}

interface ConfirmationFlow {
  success(): void;
  error(): void;
}

/** The shop confirms on its server, then sends the buyer to the bank by calling `success`. */
function initConfirmationFlow(
  sellerId: string,
  contractId: string,
  confirm: (flow: ConfirmationFlow) => void,
) {
  const challenge = sandboxUrl('/_widgets/confirmation', toQuery({ sellerId, contractId }));
  setTimeout(() => confirm({ success: () => location.assign(challenge), error() {} }));
}

// The shop's globals, typed here so that they stay out of the rest of the project.
const page = window as ShopGlobals;

page.amazon ??= {};
const loginIsNew = !page.amazon.Login;

// A second copy of the script leaves the first in place, with its client id and its widgets.
page.amazon.Login ??= Login;
page.OffAmazonPayments ??= {
  Button,
  Widgets: { AddressBook, Wallet, Consent, Button: SignInButton },
  initConfirmationFlow,
};

// Each hook is read once, now. One that a page defines later never fires.
if (loginIsNew) page.onAmazonLoginReady?.();
page.onAmazonPaymentsReady?.();
