import type { CredentialsConfig, OAuthConfig } from 'next-auth/providers/index';
import type { Customer } from '@/db/customers';
import { endpoints } from '@/lib/amazon';
import { AmazonPayError } from '@/lib/amazon-pay/error';
import { LoginClient } from '@/lib/amazon-pay/login/client';
import { isSameSecret } from '@/lib/ids';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { holdCall, saveLogin } from '@/lib/wire-log/notes';

type Profile = Awaited<ReturnType<LoginClient['getProfile']>>;

/** With the payment scopes, the token that logs a buyer in also serves the checkout widgets. */
export const LOGIN_SCOPE = 'profile payments:widget payments:shipping_address';

/** The authorization-code grant: the buyer goes to Amazon's page, and comes back with a code. */
export function codeGrantProvider(): OAuthConfig<Profile> {
  const authorize = new URL(endpoints().loginAuthorize);
  return {
    id: 'amazon',
    name: 'Amazon',
    type: 'oauth',
    ...loginKeys(),
    checks: ['state', 'pkce'],
    authorization: {
      url: authorize.origin + authorize.pathname,
      params: { ...Object.fromEntries(authorize.searchParams), scope: LOGIN_SCOPE },
    },
    token: {
      async request({ params: { code, state }, checks, provider }) {
        // next-auth leaves this comparison to a provider that makes its own token request.
        if (!code || !state || !checks.state || !isSameSecret(state, checks.state)) {
          throw new Error('This browser did not start this login');
        }
        const { access_token, expires_in } = await loginApi().exchangeCode({
          code,
          redirectUri: provider.callbackUrl,
          codeVerifier: checks.code_verifier,
        });
        return { tokens: { access_token, expires_in } };
      },
    },
    userinfo: {
      async request({ tokens }) {
        const { user_id, name, email } = await loginApi().getProfile(tokens.access_token ?? '');
        return { user_id, name: name ?? undefined, email: email ?? undefined };
      },
    },
    profile: async (profile) => ({ id: (await customerOf(profile)).id }),
  };
}

/** The Widgets.js button: the browser has a token already, and offers it as its credentials. */
export function widgetTokenProvider(): CredentialsConfig {
  return {
    id: 'amazon-token',
    name: 'Amazon',
    type: 'credentials',
    credentials: { accessToken: {} },
    authorize: (credentials) => customerOfToken(credentials?.accessToken ?? ''),
  };
}

/** Null unless the token is valid, was issued to this shop, and may read the buyer's profile. */
export async function customerOfToken(accessToken: string): Promise<Customer | null> {
  try {
    await loginApi().checkToken(accessToken);
    const profile = await loginApi().getProfile(accessToken);
    // A guest's token shows an id at most. They agreed to pay, and not to have an account.
    return profile.name || profile.email ? await customerOf(profile) : null;
  } catch (err) {
    const isRefusal = err instanceof AmazonPayError && err.outcome === 'refused';
    // Not thrown on: next-auth would put the error's message into the address bar.
    log[isRefusal ? 'info' : 'error']({ err }, 'A token opened no session');
    return null;
  }
}

/** Whose token it is, if Amazon will say. A guest's token tells this much, and opens no account. */
export async function userIdOfToken(accessToken: string): Promise<string | null> {
  try {
    return (await loginApi().checkToken(accessToken)).user_id;
  } catch (err) {
    log.info({ err }, 'A token named no user');
    return null;
  }
}

function customerOf({ user_id, name, email }: Profile): Promise<Customer> {
  return saveLogin({ amazonUserId: user_id, name, email });
}

function loginKeys() {
  const { account } = settings();
  return {
    clientId: account.need('AMAZON_LOGIN_CLIENT_ID'),
    clientSecret: account.need('AMAZON_LOGIN_CLIENT_SECRET'),
  };
}

function loginApi(): LoginClient {
  const { amazonTimeoutMs } = settings();
  // A buyer is waiting, and can press the button again: no retries.
  const patience = { timeoutMs: amazonTimeoutMs, retryDelaysMs: [] };
  return new LoginClient({
    endpoints: endpoints(),
    ...loginKeys(),
    ...patience,
    onExchange: holdCall,
  });
}
