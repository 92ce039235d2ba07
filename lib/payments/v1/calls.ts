import { mws } from '@/lib/amazon/v1/clients';
import type { Calls } from '../calls';
import { feedActionOf } from './feed';
import { isEchoOfFeed, queueReport } from './feed-news';
import { v1Gateway } from './gateway';
import { toldBy } from './told';

export const calls: Calls = {
  gateway: v1Gateway,
  feedOf: feedActionOf,
  onBatch: queueReport,
  isEcho: isEchoOfFeed,
  toldBy,

  // A billing agreement does not list its charges, but each has an order under the shop's number.
  async findOrder(orderNumber, options) {
    const { OrderReferenceList } = await mws(options).listOrderReference({
      QueryId: orderNumber,
      QueryIdType: 'SellerOrderId',
      SortOrder: 'Descending',
    });
    return OrderReferenceList[0]?.AmazonOrderReferenceId;
  },
};
