/**
 * `refused`: Amazon read the request and said no, so this request moved no money.
 * `unknown`: it may have been carried out. Send the very same request again, or read the object.
 */
export type Outcome = 'refused' | 'unknown';

export interface Failure {
  outcome: Outcome;
  /** Amazon's code, or one of ours: `Timeout`, `ConnectionFailed`, `UnreadableReply`. */
  code: string;
  message: string;
  status?: number | null;
  requestId?: string | null;
  cause?: unknown;
}

/** A call to Amazon that did not succeed. Its message is for logs, never for buyers. */
export class AmazonPayError extends Error {
  override readonly name = 'AmazonPayError';
  readonly action: string;
  readonly outcome: Outcome;
  readonly code: string;
  /** The HTTP status, if a reply came. */
  readonly status: number | null;
  readonly requestId: string | null;

  constructor(action: string, { outcome, code, message, status, requestId, cause }: Failure) {
    super(`${action} failed with ${code}: ${message}`, cause === undefined ? {} : { cause });
    this.action = action;
    this.outcome = outcome;
    this.code = code;
    this.status = status ?? null;
    this.requestId = requestId ?? null;
  }
}

/** A time-out, throttling or a server fault says nothing about what became of the request. */
export function outcomeOfStatus(status: number): Outcome {
  return status >= 400 && status < 500 && ![408, 425, 429].includes(status) ? 'refused' : 'unknown';
}
