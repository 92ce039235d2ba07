import { percentEncode } from './text';

const HIDDEN = '[redacted]';
const MAX_LENGTH = 16_000;

/** Tokens that can turn up in a reply, and so are not known beforehand. */
const TOKENS =
  /Atz[ar](?:\||%(?:25)*7C)[^\s&"<]+|(?<=<StaticToken>)[^<]+|(?<=X-Amz-(?:Signature|Security-Token)=)[^\s&"<]+/gi;

/** Makes a request, a reply or an error message fit for a log: short, and without its secrets. */
export function redact(content: string | Buffer, secrets: readonly (string | undefined)[]): string {
  // Take more than is kept, so that a secret that lies across the cut is still found whole.
  const start =
    typeof content === 'string'
      ? content.slice(0, 4 * MAX_LENGTH)
      : content.toString('utf8', 0, 4 * MAX_LENGTH);

  const text = secrets
    .flatMap((secret) => (secret ? [percentEncode(secret), secret] : []))
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), start)
    .replace(TOKENS, HIDDEN);

  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).toWellFormed()}…` : text;
}
