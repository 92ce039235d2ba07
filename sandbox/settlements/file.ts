import { formatAmount } from '../money';
import type { Sandbox } from '../sandbox';
import { localTime } from './calendar';
import { netOf, type Posting } from './postings';
import type { Settlement } from './settle';

const HEADINGS = [
  'TransactionPostedDate',
  'SettlementId',
  'AmazonTransactionId',
  'SellerReferenceId',
  'TransactionType',
  'AmazonOrderReferenceId',
  'SellerOrderId',
  'StoreName',
  'CurrencyCode',
  'TransactionDescription',
  'TransactionAmount',
  'TransactionPercentageFee',
  'TransactionFixedFee',
  'TotalTransactionFee',
  'NetTransactionAmount',
];

export function settlementFile(
  sandbox: Sandbox,
  { id, startsAt, endsAt }: Pick<Settlement, 'id' | 'startsAt' | 'endsAt'>,
  postings: Posting[],
): Response {
  const rows = postings.map((posting) => {
    const { amount, percentageFee = 0, fixedFee = 0, currency } = posting;
    const amounts = [amount, percentageFee, fixedFee, percentageFee + fixedFee, netOf(posting)];
    return [
      localTime(sandbox, posting.at),
      id,
      posting.transactionId,
      posting.referenceId,
      posting.type,
      posting.permissionId,
      posting.sellerOrderId,
      posting.storeName,
      currency,
      posting.description,
      ...amounts.map((each) => formatAmount(each, currency)),
    ];
  });
  const lines = [
    ['SellerId', sandbox.merchant.sellerId],
    ['SettlementStartDate', localTime(sandbox, startsAt)],
    ['SettlementEndDate', localTime(sandbox, endsAt)],
    HEADINGS,
    ...rows,
  ].map((cells) => `${cells.map((cell = '') => `"${cell.replaceAll('"', '""')}"`).join()}\n`);

  const headers = {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="settlement-${id}.csv"`,
  };
  return new Response(lines.join(''), { headers });
}
