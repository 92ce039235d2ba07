import { z } from 'zod';
import { decimal, optionalText, orNull, requiredText, textOrNumber } from '../../fields';

// Times stay as Amazon wrote them. `readTime` reads them.

const id = textOrNumber.pipe(requiredText);

function list<T extends z.ZodType>(item: T) {
  return orNull(z.array(item)).transform((items) => items ?? []);
}

export const report = z.object({
  reportId: id,
  reportType: optionalText,
  startTime: optionalText,
  endTime: optionalText,
  createdTime: optionalText,
  /** `IN_PROGRESS`, then `COMPLETED`, `FAILED`, or `CANCELLED` for a period without data. */
  processingStatus: requiredText,
  processingStartTime: optionalText,
  processingEndTime: optionalText,
  reportDocumentId: optionalText,
});

export const reports = z.object({ reports: list(report), nextToken: optionalText });

export const createdReport = z.object({ reportId: id });

export const reportDocument = z.object({
  reportDocumentId: optionalText,
  /** Good for 30 seconds, to whoever has it. */
  url: z.url(),
  compressionAlgorithm: optionalText,
});

const disbursement = z.object({
  sellerId: optionalText,
  settlementId: optionalText,
  /** What the bank statement shows. */
  amazonDisbursementReferenceId: optionalText,
  amount: textOrNumber.pipe(decimal),
  currencyCode: requiredText,
  transactionTime: optionalText,
});

export const disbursements = z.object({
  disbursements: list(disbursement),
  nextToken: optionalText,
});

export type Report = z.infer<typeof report>;
export type Disbursement = z.infer<typeof disbursement>;
