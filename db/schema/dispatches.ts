import { sql } from 'drizzle-orm';
import { index, json, table, text, time } from './columns';
import type { Question, Statement } from './shapes/payment';

/** What is known of a call that goes by a gateway which would carry it out twice. */
export const dispatches = table(
  'dispatches',
  {
    /** The ledger's id for the authorization, capture or refund: that of the journal's row. */
    referenceId: text().primaryKey(),
    paymentId: text().notNull(),
    /** Written before the call leaves. From then on it may have been carried out. */
    sentAt: time(),
    /** What it was sent under, and the id that the gateway gave it. */
    requestId: text(),
    gatewayId: text(),
    /** How it ended by the gateway's word, and by the merchant's. */
    verdict: text().$type<'succeeded' | 'failed'>(),
    statement: text().$type<Statement>(),
    /** Set for as long as only the merchant can tell. */
    question: json().$type<Question>(),
  },
  (t) => [
    index('dispatches_payment').on(t.paymentId),
    index('dispatches_asking')
      .on(t.paymentId)
      .where(sql`question is not null`),
  ],
);
