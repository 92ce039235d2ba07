import pino from 'pino';
import { logLevel } from './settings';
import { singleton } from './singleton';

const secrets = ['accessToken', 'buyerToken', 'password', 'secretKey', 'privateKey', 'signature'];

/** One JSON object a line, on standard output. */
export const log = singleton('log', () =>
  pino({
    // This runs before the settings are checked, which is when a faulty level is named.
    level: logLevel.catch('info').parse(process.env.LOG_LEVEL),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    redact: secrets.flatMap((name) => [name, `*.${name}`]),
    serializers: { err: describeError },
  }),
);

/** What went wrong, in words that are safe to store. */
export function errorMessage(thrown: unknown): string {
  const error = withoutQuery(thrown);
  return error instanceof Error ? error.message : String(error);
}

function describeError(thrown: unknown): unknown {
  const error = withoutQuery(thrown);
  if (!(error instanceof Error)) return String(error);
  return {
    type: error.name,
    message: error.message,
    stack: error.stack,
    cause: error.cause ? describeError(error.cause) : undefined,
  };
}

// A failed query quotes its parameters, which can be tokens. Its cause says what went wrong.
function withoutQuery(error: unknown): unknown {
  return error instanceof Error && 'params' in error && error.cause ? error.cause : error;
}
