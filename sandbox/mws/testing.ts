import { randomUUID } from 'node:crypto';
import { XMLParser } from 'fast-xml-parser';
import type { TestSandbox } from '../testing';
import { signatureOf } from './signature';

type Fields = Record<string, string>;
type Kind = 'OrderReference' | 'BillingAgreement' | 'Authorization' | 'Capture' | 'Refund';

const PAYMENTS_PATH = '/OffAmazonPayments_Sandbox/2013-01-01';

export const xmlParser = new XMLParser({ parseTagValue: false, ignoreDeclaration: true });

/** A bare MWS client for the sandbox's own tests, with shortcuts for the usual steps. */
export function mwsClient({ sandbox, url, control }: TestSandbox, currency = 'USD') {
  function sign(Action: string, fields: Fields, path = PAYMENTS_PATH): URLSearchParams {
    const { accessKeyId, sellerId, secretKey } = sandbox.merchant;
    const entries = Object.entries({
      Action,
      AWSAccessKeyId: accessKeyId,
      SellerId: sellerId,
      SignatureMethod: 'HmacSHA256',
      SignatureVersion: '2',
      Timestamp: new Date().toISOString(),
      Version: '2013-01-01',
      ...fields,
    });
    const request = { method: 'POST', host: new URL(url).host, path, entries };
    return new URLSearchParams([...entries, ['Signature', signatureOf(request, secretKey)]]);
  }

  function post(body: URLSearchParams, signal?: AbortSignal): Promise<Response> {
    return fetch(url + PAYMENTS_PATH, { method: 'POST', body, signal });
  }

  /** Gives the reply's result, or throws its status and error code. */
  async function call(action: string, fields: Fields = {}) {
    return readResult(action, await post(sign(action, fields)));
  }

  function money(name: string, amount: string): Fields {
    return { [`${name}.Amount`]: amount, [`${name}.CurrencyCode`]: currency };
  }

  function transaction(kind: string, amount: string): Fields {
    return { [`${kind}ReferenceId`]: randomUUID().slice(-32), ...money(`${kind}Amount`, amount) };
  }

  async function draft(choices = {}, fields: Fields = {}): Promise<string> {
    const { id } = await control('POST', '/order-references', choices);
    const total = money('OrderReferenceAttributes.OrderTotal', '100');
    await call('SetOrderReferenceDetails', { AmazonOrderReferenceId: id, ...total, ...fields });
    return id;
  }

  async function details(kind: Kind, id: string, fields: Fields = {}) {
    const result = await call(`Get${kind}Details`, { [`Amazon${kind}Id`]: id, ...fields });
    return result[`${kind}Details`];
  }

  return {
    sign,
    post,
    call,
    money,
    transaction,
    /** A Draft order for 100. */
    draft,
    /** An Open order for 100. */
    async order(choices = {}, fields: Fields = {}): Promise<string> {
      const id = await draft(choices, fields);
      await call('ConfirmOrderReference', { AmazonOrderReferenceId: id });
      return id;
    },
    async authorize(id: string, amount = '100', fields: Fields = {}) {
      const request = { AmazonOrderReferenceId: id, TransactionTimeout: '0', ...fields };
      return (await call('Authorize', { ...transaction('Authorization', amount), ...request }))
        .AuthorizationDetails;
    },
    async capture(id: string, amount = '100', fields: Fields = {}) {
      const request = { AmazonAuthorizationId: id, ...transaction('Capture', amount), ...fields };
      return (await call('Capture', request)).CaptureDetails;
    },
    async refund(id: string, amount = '100', fields: Fields = {}) {
      const request = { AmazonCaptureId: id, ...transaction('Refund', amount), ...fields };
      return (await call('Refund', request)).RefundDetails;
    },
    details,
    /** The state with its reason code, such as "Closed SellerClosed". */
    async state(kind: Kind, id: string): Promise<string> {
      const { State, ReasonCode } = (await details(kind, id))[`${kind}Status`];
      return [State, ReasonCode].filter(Boolean).join(' ');
    },
  };
}

export async function readResult(action: string, response: Response) {
  const xml = xmlParser.parse(await response.text());
  if (response.ok) return xml[`${action}Response`][`${action}Result`];
  const { Code, Message } = xml.ErrorResponse.Error;
  throw new Error(`${response.status} ${Code}: ${Message}`);
}
