// Widgets.js: the entry point that a shop's page loads.
import { Button, SignInButton } from './buttons';
import { AddressBook, Consent, Wallet } from './inline-widgets';
import { Login } from './login';
import { sandboxUrl, toQuery } from './sandbox';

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

function callHook(name: string) {
  const hook: unknown = Reflect.get(window, name);
  if (typeof hook === 'function') hook();
}

const amazon: { Login?: object } = Reflect.get(window, 'amazon') ?? {};
const loginIsNew = !amazon.Login;
amazon.Login ??= Login;

// A second copy of the script leaves the first in place, with its client id and its widgets.
const OffAmazonPayments: object = Reflect.get(window, 'OffAmazonPayments') ?? {
  Button,
  Widgets: { AddressBook, Wallet, Consent, Button: SignInButton },
  initConfirmationFlow,
};
Object.assign(window, { amazon, OffAmazonPayments });

// Each hook is read once, now. One that a page defines later never fires.
if (loginIsNew) callHook('onAmazonLoginReady');
callHook('onAmazonPaymentsReady');
