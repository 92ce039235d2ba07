import NextAuth, { type AuthOptions } from 'next-auth';
import { cookies } from 'next/headers';
import type { NextRequest } from 'next/server';
import { SECOND } from '@/lib/clock';
import { log } from '@/lib/log';
import { settings } from '@/lib/settings';
import { secretCookieOptions } from '../cookies';
import { codeGrantProvider, widgetTokenProvider } from './login-with-amazon';
import { returnPath } from '../return-path';
import { SESSION_SECONDS, sessionCookieName, WIDGET_TOKEN_COOKIE } from '../session';

/** Answers a request for `/api/auth/{path}`. */
export async function runNextAuth(request: NextRequest, path: string[]): Promise<Response> {
  // next-auth takes its address from this variable alone. Set here, it follows APP_URL.
  process.env.NEXTAUTH_URL = settings().appUrl;
  // next-auth types its answer as `any`. In a route handler it is a Response.
  return (await NextAuth(request, { params: { nextauth: path } }, authOptions())) as Response;
}

function authOptions(): AuthOptions {
  const { authSecret, appUrl, account } = settings();
  return {
    secret: authSecret,
    // A shop on Checkout v2 alone has no keys for Login with Amazon.
    providers: account.get('AMAZON_LOGIN_CLIENT_ID')
      ? [codeGrantProvider(), widgetTokenProvider()]
      : [],
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    cookies: { sessionToken: { name: sessionCookieName(), options: secretCookieOptions() } },
    pages: { signIn: `${appUrl}/login`, error: `${appUrl}/login`, signOut: `${appUrl}/account` },
    callbacks: {
      // The cookie holds the customer's id and nothing else.
      jwt: ({ token }) => ({ sub: token.sub }),
      redirect: ({ url }) => appUrl + returnPath(url),
    },
    events: {
      async signIn({ account: grant }) {
        if (!grant?.access_token || !grant.expires_at) return;
        await shareTokenWithWidgets(grant.access_token, new Date(grant.expires_at * SECOND));
      },
    },
    logger: {
      // The rest of what next-auth reports can hold a profile or a token.
      error: (code, report) =>
        log.warn({ code, err: report instanceof Error ? report : report.error }, 'A login failed'),
      warn: (code) => log.warn({ code }, 'next-auth has a warning'),
    },
  };
}

/** Gives Widgets.js the code grant's token, so that checkout needs no second sign-in. */
async function shareTokenWithWidgets(accessToken: string, expires: Date): Promise<void> {
  const options = { ...secretCookieOptions(), httpOnly: false, expires };
  (await cookies()).set(WIDGET_TOKEN_COOKIE, accessToken, options);
}
