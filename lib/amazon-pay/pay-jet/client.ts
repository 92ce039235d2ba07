import { AmazonPayError, type Failure } from '../error';
import { fetchBounded, type Http } from '../http';
import { send, type Reading, type TransportOptions } from '../transport';
import {
  joinPayJetFields,
  openPayJetEnvelope,
  sealPayJetEnvelope,
  type PayJetFields,
} from './envelope';
import { payJetMac } from './mac';
import { readPayJetReply, type PayJetReply } from './replies';
import type { PayJetRequests } from './requests';
import { toPayJetText } from './text';

export interface PayJetKeys {
  merchantId: string;
  encryptionPassword: string;
  hmacPassword: string;
}

export interface PayJetOptions extends PayJetKeys, TransportOptions {
  /** Test and live accounts share one. */
  url?: string;
}

type Action = keyof PayJetRequests;

export const PAY_JET_URL = 'https://www.payjet-cockpit.de/';

const TEXT_LIMITS = { OrderDesc: 255, StoreName: 255, Reason: 255, ChDesc: 16 };
const READS: Action[] = ['GOD', 'inquire.aspx', 'inquire24.aspx'];
/** The gateway may carry out a repeat of these again, so they are sent once. */
const MOVES_MONEY: Action[] = ['ATH', 'capture.aspx', 'credit.aspx'];

/** Checkout v1 through the Pay-Jet gateway. */
export class PayJetClient {
  readonly #options: PayJetOptions;

  constructor(options: PayJetOptions) {
    this.#options = options;
  }

  /**
   * Sends an event token or a page. A "no" about the payment is a reply whose outcome is `failed`.
   * `AmazonPayError` is for a request that is wrong in itself, and for an unknown outcome.
   */
  async call<A extends Action>(action: A, request: PayJetRequests[A]): Promise<PayJetReply> {
    const { merchantId, encryptionPassword, hmacPassword, url = PAY_JET_URL } = this.#options;
    const isPage = action.endsWith('.aspx');
    const fields: PayJetFields = {
      MerchantID: merchantId,
      EventToken: isPage ? undefined : action,
      ...request,
    };
    const plain = plainText(action, fields);
    const { PayID, TransID, Amount, Currency, AccessToken } = fields;
    const mac = payJetMac([PayID, TransID, merchantId, Amount, Currency], hmacPassword);

    // The envelope goes on and comes off below the transport, which therefore logs plain text.
    let wasOpened = false;
    const http: Http = async (unsealed, limits) => {
      const envelope = sealPayJetEnvelope(`${plain}&MAC=${mac}`, encryptionPassword);
      const body = String(new URLSearchParams({ MerchantID: merchantId, ...envelope }));
      const headers = { 'content-type': 'application/x-www-form-urlencoded' };
      const reply = await (this.#options.http ?? fetchBounded)(
        { ...unsealed, headers, body },
        limits,
      );
      if (!('body' in reply)) return reply;
      const received = reply.body.toString('latin1');
      const opened = openPayJetEnvelope(received, encryptionPassword);
      wasOpened = opened !== null;
      // A wrong password gives noise, with bytes in it that no log should have to hold.
      const text = (opened ?? received).replace(/[^\t\n\r -\xFF]/g, '?');
      return { ...reply, body: Buffer.from(text) };
    };

    return send(
      {
        action,
        isRead: READS.includes(action),
        repeatable: !MOVES_MONEY.includes(action),
        sign: () => ({
          method: 'POST',
          url: `${url.replace(/\/$/, '')}/${isPage ? action : 'AmazonAPA.aspx'}`,
          body: plain,
          secrets: [AccessToken?.toString()],
        }),
        read: ({ body }) => judge(action, readPayJetReply(body.toString()), wasOpened),
      },
      { ...this.#options, http },
    );
  }
}

/** Free text is made to fit. An id or an address that does not is refused, and nothing is sent. */
function plainText(action: Action, fields: PayJetFields): string {
  const texts = Object.entries(TEXT_LIMITS).flatMap(([name, limit]) =>
    fields[name] === undefined ? [] : [[name, toPayJetText(String(fields[name]), limit)] as const],
  );
  try {
    return joinPayJetFields({ ...fields, ...Object.fromEntries(texts) });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { message } = error;
    throw new AmazonPayError(action, { outcome: 'refused', code: 'UnfitField', message });
  }
}

function judge(action: Action, reply: PayJetReply, wasOpened: boolean): Reading<PayJetReply> {
  const { outcome, status, code, description } = reply;
  const message = `${status}, with the code ${code}. ${description ?? ''}`.trim();
  const refused = (name: string): Failure => ({ outcome: 'refused', code: name, message });

  if (outcome === 'unknown') return { outcome, code, message };
  if (outcome !== 'failed') return { value: reply };
  if (!wasOpened) return refused('EnvelopeRefused');
  // The modules 010 to 019 are about a parameter, and 0044 is the MAC.
  if (/^201\d0044$/.test(code)) return refused('MacRefused');
  // A read or a login with an unknown, stale or foreign value has its answer. Money has not.
  const isAboutValue = /^201[2689]/.test(code) && !MOVES_MONEY.includes(action);
  return /^201\d/.test(code) && !isAboutValue ? refused('ParameterRefused') : { value: reply };
}
