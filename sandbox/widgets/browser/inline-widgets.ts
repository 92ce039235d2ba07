import {
  asFailure,
  type FromFrame,
  type ToFrame,
  type WidgetFailure,
  type WidgetKind,
} from '../messages';
import { contractHandle, latestContract, rememberContract } from './contract';
import { heldToken } from './held-token';
import { askServiceOfScript } from './login-service';
import { elementById, report } from './options';
import { environment } from './sandbox';
import { openFrame } from './widget-frame';
import { fallbackFrame, readOptions, type WidgetOptions } from './widget-options';

type Settings = ReturnType<typeof readOptions>;

/** Tells the page's Wallets the id of a contract whose address has changed. */
const addressChanges = new EventTarget();

abstract class InlineWidget {
  protected abstract readonly kind: WidgetKind;
  protected contractId?: string;
  protected currency?: string;
  protected redraw?: () => void;

  constructor(protected readonly options: WidgetOptions = {}) {
    this.currency = options.presentmentCurrency;
  }

  getContractId() {
    return this.contractId;
  }

  bind(elementId: string) {
    askServiceOfScript();
    let container: HTMLElement | undefined;
    try {
      container = elementById(elementId);
      this.open(container, readOptions(this.kind, this.options));
    } catch (error) {
      this.refuse(asFailure(error), container);
    }
    return this;
  }

  protected abstract announceSelection(selected: string): void;

  protected announceDrawn(contractId: string, selected?: string) {
    this.options.onReady?.(contractHandle(contractId));
    if (selected) this.announceSelection(selected);
  }

  private open(container: HTMLElement, settings: Settings) {
    this.contractId = settings.contractId;
    let settleContract: (id?: string) => void = () => {};
    const inherited = latestContract();
    if (settings.contractId || settings.makesContract) {
      rememberContract(new Promise((resolve) => (settleContract = resolve)));
    }

    const draw = async () => {
      if (!settings.makesContract) this.contractId ??= await inherited;
      send(this.drawOrder(settings));
    };
    const send = openFrame(container, settings.frame, (message) => {
      if (message.type === 'loaded') void draw();
      if (message.type === 'drawn') settleContract(message.contractId);
      if (message.type === 'failed') settleContract();
      this.receive(message);
    });
    this.redraw = () => void draw();
  }

  private drawOrder({ request, makesContract }: Settings): ToFrame {
    const { contractId, currency: presentmentCurrency } = this;
    if (!contractId && !makesContract) {
      const message = 'Give the widget an id, or a callback that takes the id of a new object.';
      return { type: 'fail', failure: { code: 'MissingParameter', message } };
    }
    const accessToken = heldToken();
    return {
      type: 'draw',
      request: { ...request, environment, accessToken, contractId, presentmentCurrency },
    };
  }

  private receive(message: FromFrame) {
    if (message.type === 'failed') report(message.failure, this.options.onError);
    if (message.type === 'selected') this.announceSelection(message.selected);
    if (message.type !== 'drawn') return;

    if (!this.contractId) {
      this.contractId = message.contractId;
      const onCreate = this.options.onBillingAgreementCreate ?? this.options.onOrderReferenceCreate;
      onCreate?.(contractHandle(message.contractId));
    }
    this.announceDrawn(message.contractId, message.selected);
  }

  private refuse(failure: WidgetFailure, container?: HTMLElement) {
    if (!container) return report(failure, this.options.onError);
    const send = openFrame(container, fallbackFrame(this.kind), (message) => {
      if (message.type === 'loaded') send({ type: 'fail', failure });
      this.receive(message);
    });
  }
}

export class AddressBook extends InlineWidget {
  protected readonly kind = 'AddressBook';

  protected announceSelection() {
    addressChanges.dispatchEvent(new Event(String(this.contractId)));
    this.options.onAddressSelect?.(this);
  }
}

export class Wallet extends InlineWidget {
  protected readonly kind = 'Wallet';

  setPresentmentCurrency(currency: string) {
    this.currency = currency;
    return this;
  }

  protected override announceDrawn(contractId: string, selected?: string) {
    if (this.redraw) addressChanges.addEventListener(contractId, this.redraw);
    super.announceDrawn(contractId, selected);
  }

  protected announceSelection() {
    this.options.onPaymentSelect?.(this);
  }
}

/** Amazon reports the consent as the string `'true'` or `'false'`. */
export class Consent extends InlineWidget {
  protected readonly kind = 'Consent';

  protected override announceDrawn(_contractId: string, consent?: string) {
    this.options.onReady?.({ getConsentStatus: () => consent });
  }

  protected announceSelection(consent: string) {
    this.options.onConsent?.({ getConsentStatus: () => consent });
  }
}
