import type { Region } from '../../endpoints';
import { parameterText, type ParameterTree } from '../parameters';
import type { MwsRequests } from '../requests';

export const MAX_FEED_REQUESTS = 60_000;

const EU_ACTIONS = [
  'CancelOrderReference',
  'CloseOrderReference',
  'CloseAuthorization',
  'Capture',
  'GetCaptureDetails',
  'Refund',
  'GetRefundDetails',
] as const;
const US_ACTIONS = [...EU_ACTIONS, 'Authorize', 'AuthorizeOnBillingAgreement'] as const;

export type BatchAction = (typeof US_ACTIONS)[number];

/** What a feed may hold in each region. Amazon publishes no batch marketplace for Japan. */
export const BATCH_ACTIONS: Record<Region, readonly BatchAction[]> = {
  us: US_ACTIONS,
  uk: EU_ACTIONS,
  de: EU_ACTIONS,
  jp: [],
};

export interface BatchRequest<A extends BatchAction> {
  /** Yours to choose. The report gives it back, in any order. */
  sellerRequestId: string;
  parameters: MwsRequests[A];
}

export interface Feed {
  action: BatchAction;
  content: Buffer<ArrayBuffer>;
}

const HEAD =
  '<?xml version="1.0" encoding="utf-8"?>\n<Batch><Product>Amazon Payments</Product>' +
  '<Connection><Version>2013-01-01</Version></Connection><Requests>\n';
const TAIL = '</Requests></Batch>\n';

/** Writes a feed of one kind of operation. Pass an async generator to pause along the way. */
export async function buildFeed<A extends BatchAction>(
  sellerId: string,
  action: A,
  requests: Iterable<BatchRequest<A>> | AsyncIterable<BatchRequest<A>>,
): Promise<Feed> {
  const ids = new Set<string>();
  const parts = [Buffer.from(HEAD)];

  for await (const { sellerRequestId, parameters } of requests) {
    if (ids.has(sellerRequestId)) {
      throw new RangeError(`Two requests in the feed have the id "${sellerRequestId}".`);
    }
    if (ids.add(sellerRequestId).size > MAX_FEED_REQUESTS) {
      throw new RangeError(`A feed holds at most ${MAX_FEED_REQUESTS} requests.`);
    }
    const id = element('SellerRequestId', escape(sellerRequestId));
    const call = element(`${action}Request`, toXml(action, { SellerId: sellerId, ...parameters }));
    const request = element('Request', id + element('RequestData', `<![CDATA[${call}]]>`));
    parts.push(Buffer.from(`${request}\n`));
  }
  if (ids.size === 0) throw new RangeError('A feed needs at least one request.');

  return { action, content: Buffer.concat([...parts, Buffer.from(TAIL)]) };
}

function toXml(action: BatchAction, tree: ParameterTree): string {
  return Object.entries(tree)
    .flatMap(([name, values]) => [values ?? []].flat().map((value) => ({ name, value })))
    .map(({ name, value }) =>
      typeof value === 'object'
        ? element(name, toXml(action, value))
        : element(name, escape(parameterText(action, name, value))),
    )
    .join('');
}

function element(name: string, content: string): string {
  return `<${name}>${content}</${name}>`;
}

/** With `>` escaped, no text can end the CDATA block. What XML cannot hold becomes a space. */
function escape(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\r', '&#13;')
    .replace(/[^\t\n -\uFFFD]/g, ' ');
}
