/**
 * A token taken from a URL or a cookie may still be encoded, as `Atza%7C…`. Encoded again on its
 * way to Amazon it would be refused, so it is decoded here, once.
 */
export function decodeAccessToken(token: string): string {
  if (!/^Atza%7C/i.test(token)) return token;
  return token.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
