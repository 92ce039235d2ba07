/** What sort of failure it is. Routes turn this into an HTTP status. */
export type FailureKind =
  | 'invalid'
  | 'unauthorized'
  | 'declined'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'too-many'
  | 'unavailable';

/** An expected failure: a code for programs, and words for the person who met it. */
export interface Failure<Code extends string = string> {
  ok: false;
  kind: FailureKind;
  code: Code;
  message: string;
  /** Sent beside `error` in an API reply, such as the new quote after a price has changed. */
  details?: Record<string, unknown>;
}

export type Result<Value = unknown, Code extends string = string> =
  ({ ok: true } & Value) | Failure<Code>;

export function fail<Code extends string>(
  kind: FailureKind,
  code: Code,
  message: string,
  details?: Record<string, unknown>,
): Failure<Code> {
  return { ok: false, kind, code, message, details };
}
