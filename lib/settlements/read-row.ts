import type { SettlementRow } from '@/db/settlements/rows';
import { currencies, type Currency } from '@/lib/regions';
import { fail, type Failure, type Result } from '@/lib/result';
import { kindOf } from './kinds';
import { limits } from './limits';
import { readAmount, readMoment, readSettlementId, type DateOrder } from './read-cells';

export const REQUIRED_COLUMNS = [
  'TransactionPostedDate',
  'SettlementId',
  'AmazonTransactionId',
  'TransactionType',
  'CurrencyCode',
  'TransactionAmount',
  'TotalTransactionFee',
  'NetTransactionAmount',
] as const;
export const COLUMNS = [
  ...REQUIRED_COLUMNS,
  'AmazonOrderReferenceId',
  'SellerOrderId',
  'TransactionDescription',
] as const;
export type Column = (typeof COLUMNS)[number];

export type ReportRow = Omit<
  SettlementRow,
  'id' | 'settlementId' | 'position' | 'match' | 'paymentId' | 'ledgerId' | 'ledgerAmount'
>;

export function readRow(
  cell: (column: Column) => string,
  dateOrder: DateOrder,
): Result<{ amazonId: string; currency: Currency; row: ReportRow }> {
  const blank = (['SettlementId', 'TransactionType', 'NetTransactionAmount'] as const).find(
    (column) => cell(column) === '',
  );
  if (blank) return invalid(blank, 'It is empty. The file may be cut short.');
  const long = COLUMNS.find(
    (name) =>
      name !== 'TransactionDescription' &&
      name !== 'SellerOrderId' &&
      cell(name).length > limits.id,
  );
  if (long) return invalid(long, `It is longer than ${limits.id} characters.`);

  const posted = readMoment(cell('TransactionPostedDate'), dateOrder);
  if (!posted.ok) return within('TransactionPostedDate', posted);
  const settlement = readSettlementId(cell('SettlementId'));
  if (!settlement.ok) return within('SettlementId', settlement);
  const currency = currencies.find((code) => code === cell('CurrencyCode').toUpperCase());
  if (!currency) {
    return invalid(
      'CurrencyCode',
      `"${cell('CurrencyCode')}" is not one of ${currencies.join(', ')}.`,
    );
  }

  const amounts = { gross: 0, fee: 0, net: 0 };
  for (const [field, column] of AMOUNTS) {
    const read = readAmount(cell(column) || '0', currency);
    if (!read.ok) return within(column, read);
    amounts[field] = read.amount;
  }

  const row = {
    postedAt: posted.at,
    type: cell('TransactionType'),
    kind: kindOf(cell('TransactionType'), amounts.gross),
    transactionId: cell('AmazonTransactionId').toUpperCase() || null,
    permissionId: cell('AmazonOrderReferenceId').toUpperCase() || null,
    sellerOrderId: shortened(cell('SellerOrderId')),
    description: shortened(cell('TransactionDescription')),
    ...amounts,
  };
  // Only a row that is no sale or refund may leave its amount to the net.
  if (['capture', 'refund'].includes(row.kind) && cell('TransactionAmount') === '') {
    return invalid('TransactionAmount', 'It is empty.');
  }
  return { ok: true, amazonId: settlement.id, currency, row };
}

const AMOUNTS = [
  ['gross', 'TransactionAmount'],
  ['fee', 'TotalTransactionFee'],
  ['net', 'NetTransactionAmount'],
] as const;

function shortened(text: string): string | null {
  return text.slice(0, limits.description).toWellFormed() || null;
}

function invalid(column: Column, message: string): Failure {
  return within(column, fail('invalid', 'invalid-row', message));
}

function within(column: Column, failure: Failure): Failure {
  return { ...failure, message: `${column}: ${failure.message}` };
}
