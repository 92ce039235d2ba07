import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { MalformedXml, readXml } from './xml-reader';

const MAX_REQUESTS = 60_000;

const EUROPEAN_ACTIONS = [
  'CancelOrderReference',
  'CloseOrderReference',
  'CloseAuthorization',
  'Capture',
  'GetCaptureDetails',
  'Refund',
  'GetRefundDetails',
];
const ALL_ACTIONS = [...EUROPEAN_ACTIONS, 'Authorize', 'AuthorizeOnBillingAgreement'];

export const PROBLEMS = {
  '0001': 'Invalid XML: Malformed Request Data',
  '0002': 'Invalid XML: No SellerId found in request',
  '0003': 'Invalid XML: Incorrect number of SellerIds found in request',
  '0004': 'Invalid XML: Request SellerId does not match feed SellerId',
};
export type Problem = keyof typeof PROBLEMS;

interface FeedRequest {
  sellerRequestId: string;
  problem?: Problem;
  action?: string;
  /** Under the names that a single call would use. */
  params?: [string, string][];
}

/** The feed as a whole is no good, so none of it is carried out. */
export class FeedRejected extends Error {}

/** Yields a feed's requests one by one. Throws `FeedRejected` or `MalformedXml` for the whole. */
export function* readFeed({ config, merchant }: Sandbox, xml: string): Generator<FeedRequest> {
  const supported = REGIONS[config.region].european ? EUROPEAN_ACTIONS : ALL_ACTIONS;
  const latest = new Map<string, string>();
  let feedAction: string | undefined;
  let count = 0;

  function take(name: string): string | undefined {
    const text = latest.get(`Batch.${name}`);
    latest.delete(`Batch.${name}`);
    return text;
  }

  for (const { path, text } of readXml(xml)) {
    latest.set(path, text);
    if (path !== 'Batch.Requests.Request') continue;
    if (++count > MAX_REQUESTS) reject(`it has more than ${MAX_REQUESTS} requests`);
    const sellerRequestId = take('Requests.Request.SellerRequestId');
    if (!sellerRequestId) reject(`request ${count} has no SellerRequestId`);

    const request = readRequest(take('Requests.Request.RequestData') ?? '', merchant.sellerId);
    const { action } = request;
    feedAction ??= action;
    if (action && !supported.includes(action)) reject(`no feed here can carry ${action}`);
    if (action && action !== feedAction) reject(`it mixes ${feedAction} and ${action}`);
    yield { sellerRequestId, ...request };
  }

  if (take('Product') !== 'Amazon Payments') reject('its Product is not Amazon Payments');
  if (take('Connection.Version') !== '2013-01-01') reject('its Version is not 2013-01-01');
  if (count === 0) reject('it has no requests');
}

function reject(reason: string): never {
  throw new FeedRejected(reason);
}

function readRequest(xml: string, sellerId: string): Omit<FeedRequest, 'sellerRequestId'> {
  let elements;
  try {
    elements = [...readXml(xml)];
  } catch (error) {
    if (error instanceof MalformedXml) return { problem: '0001' };
    throw error;
  }
  const root = elements.pop()?.path ?? '';
  const action = /^(\w+)Request$/.exec(root)?.[1];
  if (!action) return { problem: '0001' };

  const params = elements.map(({ path, text }): [string, string] => [
    path.slice(root.length + 1),
    text,
  ]);
  const sellerIds = params.filter(([name]) => name === 'SellerId' || name === 'MerchantId');
  if (sellerIds.length === 0) return { problem: '0002' };
  if (sellerIds.length > 1) return { problem: '0003' };
  return sellerIds[0]?.[1] === sellerId ? { action, params } : { problem: '0004' };
}
