import type { ListedRow } from '@/db/settlements/rows';
import { toPrice } from '@/lib/money';
import type { Currency } from '@/lib/regions';
import type { Payout } from './payouts';
import { settledOf, type Review } from './review';

// Settlements as the admin API gives them. What leaves the merchant's account is negative.

function priceIn(currency: Currency) {
  return (amount: number | null) => (amount === null ? null : toPrice(amount, currency));
}

export function payoutJson(payout: Payout) {
  const price = priceIn(payout.currency);
  return {
    id: payout.id,
    settlementId: payout.amazonId,
    environment: payout.environment,
    source: payout.reportId ? 'fetched' : 'uploaded',
    startsAt: payout.startsAt,
    endsAt: payout.endsAt,
    rowCount: payout.rowCount,
    gross: price(payout.gross),
    fees: price(payout.fees),
    refunds: price(payout.refunds),
    chargebacks: price(payout.chargebacks),
    other: price(payout.other),
    carriedOver: price(payout.carriedOver),
    net: price(payout.net),
    transfer: price(payout.transfer),
    differingTransfer: price(payout.differingTransfer),
    bankReference: payout.bankReference,
  };
}

export function rowJson({ row, settlement, orderNumber }: ListedRow) {
  const price = priceIn(settlement.currency);
  const { postedAt, type, transactionId, permissionId, sellerOrderId, description, match } = row;
  return {
    settlementId: settlement.amazonId,
    postedAt,
    type,
    transactionId,
    permissionId,
    sellerOrderId,
    description,
    gross: price(row.gross),
    fee: price(row.fee),
    net: price(row.net),
    match,
    orderNumber,
    ledgerAmount: price(row.ledgerAmount),
  };
}

export function reviewJson(
  { payouts, unmatched, differing, differingTransfers, overdue }: Review,
  currency: Currency,
) {
  return {
    payouts: payouts.map(payoutJson),
    unmatched: { total: unmatched.total, items: unmatched.items.map(rowJson) },
    differing: { total: differing.total, items: differing.items.map(rowJson) },
    differingTransfers: {
      total: differingTransfers.length,
      items: differingTransfers.map(payoutJson),
    },
    overdue: {
      ...overdue,
      items: overdue.items.map((item) => ({ ...item, amount: toPrice(item.amount, currency) })),
    },
  };
}

export async function settledJson(orderId: string, currency: Currency) {
  const settled = await settledOf(orderId);
  return settled && { fee: toPrice(settled.fee, currency), net: toPrice(settled.net, currency) };
}
