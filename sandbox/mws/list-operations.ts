import { permissions } from '../payments/records';
import { REGIONS } from '../regions';
import type { Sandbox } from '../sandbox';
import { pageOf, readPageToken } from './paging';
import type { Params } from './params';
import { orderSummary } from './permission-views';

const LISTED_STATES = ['open', 'suspended', 'closed', 'canceled'];
const STATE_FILTER = 'OrderReferenceStatusListFilter.OrderReferenceStatus';

export function listOrderReference(sandbox: Sandbox, params: Params, offset = 0) {
  params.expect('QueryIdType', 'SellerOrderId');
  params.oneOf('PaymentDomain', [REGIONS[sandbox.config.region].paymentDomain]);
  const states = readStates(params);
  const [from, to] = readTimeRange(params.under('CreatedTimeRange'));

  const orders = permissions
    .where(sandbox, 'sellerOrderId', params.required('QueryId'))
    .filter(({ kind, status }) => kind === 'order' && states.includes(status.state.toLowerCase()))
    .filter(({ createdAt }) => createdAt >= from && createdAt <= to);
  if (params.oneOf('SortOrder', ['Ascending', 'Descending']) === 'Descending') orders.reverse();

  const page = pageOf(orders, params, offset, params.integer('PageSize', 1, 100) ?? 10);
  const views = page.items.map((order) => ({
    ...orderSummary(order),
    ReleaseEnvironment: 'Sandbox',
  }));
  return { OrderReferenceList: { OrderReference: views }, NextPageToken: page.nextToken };
}

export function listOrderReferenceByNextToken(sandbox: Sandbox, params: Params) {
  const { query, offset } = readPageToken(params, 'NextPageToken');
  return listOrderReference(sandbox, query, offset);
}

/** Amazon's SDKs disagree on the case of these. */
function readStates(params: Params): string[] {
  const states = params.list(STATE_FILTER).map((state) => state.toLowerCase());
  if (!states.every((state) => LISTED_STATES.includes(state))) {
    params.refuse(STATE_FILTER, 'must be Open, Suspended, Closed or Canceled');
  }
  return states.length > 0 ? states : LISTED_STATES;
}

function readTimeRange(range: Params): [number, number] {
  const [from, to] = [range.time('StartTime'), range.time('EndTime')];
  if (from === undefined && to === undefined) return [0, Infinity];
  if (from !== undefined && to !== undefined && from <= to) return [from, to];
  return range.refuse('StartTime', 'must come with an EndTime that is not before it');
}
