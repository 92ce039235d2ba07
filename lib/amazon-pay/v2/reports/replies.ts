import { z } from 'zod';
import { decimal, optionalText, orNull, requiredText } from '../../fields';

// Times stay as Amazon wrote them. `parseTimestamp` reads them.

const numeral = z.union([z.string(), z.number().transform(String)]);
const id = numeral.pipe(requiredText);
const detail = orNull(numeral).catch(null);

function list<T extends z.ZodType>(item: T) {
  return orNull(z.array(item)).transform((items) => items ?? []);
}

export const report = z.object({
  reportId: id,
  reportType: detail,
  startTime: detail,
  endTime: detail,
  createdTime: detail,
  /** `IN_PROGRESS`, then `COMPLETED`, `FAILED`, or `CANCELLED` for a period without data. */
  processingStatus: requiredText,
  processingStartTime: detail,
  processingEndTime: detail,
  reportDocumentId: detail,
});

export const reports = z.object({ reports: list(report), nextToken: optionalText });

export const createdReport = z.object({ reportId: id });

export const reportDocument = z.object({
  reportDocumentId: detail,
  /** Good for 30 seconds, to whoever has it. */
  url: z.url(),
  compressionAlgorithm: detail,
});

const disbursement = z.object({
  sellerId: detail,
  settlementId: detail,
  /** What the bank statement shows. */
  amazonDisbursementReferenceId: detail,
  amount: numeral.pipe(decimal),
  currencyCode: requiredText,
  transactionTime: detail,
});

export const disbursements = z.object({
  disbursements: list(disbursement),
  nextToken: optionalText,
});

export type Report = z.infer<typeof report>;
export type Disbursement = z.infer<typeof disbursement>;
