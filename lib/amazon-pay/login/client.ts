import { z } from 'zod';
import type { Endpoints } from '../endpoints';
import { AmazonPayError, outcomeOfStatus } from '../error';
import { echoedText, optionalText, requiredText } from '../fields';
import type { HttpReply } from '../http';
import { percentEncode } from '../text';
import { send, type Reading, type SignedRequest, type TransportOptions } from '../transport';
import { decodeAccessToken } from './access-token';

export interface LoginOptions extends TransportOptions {
  endpoints: Endpoints;
  clientId: string;
  /** Needed only to exchange a code. */
  clientSecret?: string;
}

const tokenInfo = z.object({
  aud: requiredText,
  user_id: optionalText,
  /** The seconds that the token has left, and not a point in time. */
  exp: z.coerce.number().catch(0),
});

/** Key accounts on `user_id`: two buyers can show the same e-mail address. */
const profile = z.object({
  user_id: requiredText,
  name: optionalText,
  email: optionalText,
  postal_code: optionalText,
});

const tokens = z.object({
  access_token: requiredText,
  token_type: echoedText,
  /** Seconds. Amazon documents an hour. */
  expires_in: z.coerce.number().catch(3600),
  refresh_token: optionalText,
});

const errorReply = z.object({ error: requiredText, error_description: optionalText });

/** Login with Amazon. A failed call throws `AmazonPayError`, with OAuth's name as its code. */
export class LoginClient {
  readonly #options: LoginOptions;

  constructor(options: LoginOptions) {
    this.#options = options;
  }

  /**
   * Checks that a token is valid and was issued to this shop. Without the second check, any other
   * site that a buyer has logged in to could pass for that buyer here.
   */
  async checkToken(accessToken: string) {
    const info = await this.#get('TokenInfo', '/auth/o2/tokeninfo', accessToken, tokenInfo);
    if (info.aud === this.#options.clientId) return info;
    throw invalidToken('TokenInfo', 'The token was issued to another client.');
  }

  /** Reads what the token's scopes allow. Call `checkToken` first if it came from a browser. */
  getProfile(accessToken: string) {
    return this.#get('Profile', '/user/profile', accessToken, profile);
  }

  /** Trades an authorization code for tokens. Never retried, as a code works once. */
  exchangeCode(grant: { code: string; redirectUri: string; codeVerifier?: string }) {
    const { code, redirectUri, codeVerifier } = grant;
    const { endpoints, clientId, clientSecret } = this.#options;
    const form = {
      grant_type: 'authorization_code',
      code,
      redirect_uri: redirectUri,
      client_id: clientId,
      client_secret: clientSecret,
      code_verifier: codeVerifier,
    };
    const request: SignedRequest = {
      method: 'POST',
      url: `${endpoints.loginApi}/auth/o2/token`,
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: Object.entries(form)
        .flatMap(([name, value]) => (value ? [`${name}=${percentEncode(value)}`] : []))
        .join('&'),
      secrets: [code, clientSecret, codeVerifier],
    };
    return send(
      {
        action: 'Token',
        repeatable: false,
        sign: () => request,
        read: (reply) => read(tokens, reply),
      },
      this.#options,
    );
  }

  async #get<T>(action: string, path: string, accessToken: string, schema: z.ZodType<T>) {
    const token = decodeAccessToken(accessToken);
    if (!/^[!-~]{1,2048}$/.test(token)) throw invalidToken(action, 'This is not an access token.');

    const request: SignedRequest = {
      method: 'GET',
      url: this.#options.endpoints.loginApi + path,
      // In a header the token needs no encoding, and stays out of access logs.
      headers: { accept: 'application/json', 'x-amz-access-token': token },
      secrets: [token],
    };
    return send(
      { action, sign: () => request, read: (reply) => read(schema, reply) },
      this.#options,
    );
  }
}

function read<T>(schema: z.ZodType<T>, { status, body }: HttpReply): Reading<T> {
  const json: unknown = JSON.parse(body.toString());
  if (status === 200 && !errorReply.safeParse(json).success) return { value: schema.parse(json) };

  const { error, error_description } = errorReply.parse(json);
  return {
    outcome: status === 200 ? 'refused' : outcomeOfStatus(status),
    code: error,
    message: error_description ?? 'Amazon gave no reason.',
  };
}

function invalidToken(action: string, message: string): AmazonPayError {
  return new AmazonPayError(action, { outcome: 'refused', code: 'invalid_token', message });
}
