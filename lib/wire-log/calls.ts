import type { Operation } from '@/db/journal';
import type { CallContext, Why } from '@/db/schema/shapes/wire-log';
import { insertExchange } from '@/db/wire-log';
import type { Exchange } from '@/lib/amazon-pay/transport';
import { now } from '@/lib/clock';
import { inBackground } from '@/lib/jobs/background';
import { currentTrail, nextMark } from './cause';

/** A reason of the caller's, or the journal's row that is being sent, with the payment's others. */
export type Reason = Why | { operation: Operation; operations: Operation[] };

/** Gives the `onExchange` that writes a client's calls to a payment's wire log. */
export function logCalls(paymentId: string, reason?: Reason): (exchange: Exchange) => void {
  let last: { exchange: Exchange; context: CallContext } | undefined;
  let lastWrite: Exchange | undefined;

  function explain(action: string, isRead: boolean): CallContext {
    if (last?.context.isUnknown && last.exchange.action === action) {
      return { ...last.context, isRetry: true };
    }
    if (typeof reason !== 'object') return { why: reason };
    const { call, referenceId, error: earlierError } = reason.operation;
    const amount = 'amount' in call ? call.amount : undefined;
    if (!isRead) return { why: whySent(reason), referenceId, amount };
    if (!lastWrite) return { why: earlierError ? 'in-doubt' : 'before' };
    if (lastWrite.error?.outcome === 'unknown') return { why: 'in-doubt' };
    if (lastWrite.error) return { why: 'after-refusal' };
    return { why: call.kind === 'confirm' ? 'after-confirm' : 'after' };
  }

  return (exchange) => {
    const trail = currentTrail();
    const { error, isRead = /^(get|list|inquire)/i.test(exchange.action), ...texts } = exchange;
    const context = {
      ...explain(exchange.action, isRead),
      ...(trail && nextMark(trail)),
      isUnknown: error?.outcome === 'unknown' || undefined,
    };
    last = { exchange, context };
    if (!isRead) lastWrite = exchange;
    if (trail) trail.paymentId = paymentId;
    inBackground(insertExchange({ ...texts, paymentId, at: now(), error: error?.code, context }));
  };
}

function whySent({ operation: { id, call }, operations }: Exclude<Reason, Why>): Why {
  const isAgain = operations.some((other) => other.id < id && other.call.kind === call.kind);
  if (call.kind === 'confirm') {
    return isAgain && call.confirmation.via === 'widgets' ? 'confirm-again' : 'confirm';
  }
  if (call.kind !== 'charge') return call.kind;
  if (call.captureNow) return 'charge-and-capture';
  return isAgain ? 'charge-again' : 'charge';
}
