import pino from 'pino';
import { singleton } from './singleton';

const secrets = ['accessToken', 'buyerToken', 'password', 'secretKey', 'privateKey', 'signature'];

/** One JSON object a line, on standard output. */
export const log = singleton('log', () =>
  pino({
    level: process.env.LOG_LEVEL || 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    redact: secrets.flatMap((name) => [name, `*.${name}`]),
    serializers: { err: describeError },
  }),
);

// A failed query quotes its parameters, which can be tokens. Its cause says what went wrong.
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  if ('params' in error && error.cause) return describeError(error.cause);
  return {
    type: error.name,
    message: error.message,
    stack: error.stack,
    cause: error.cause ? describeError(error.cause) : undefined,
  };
}
