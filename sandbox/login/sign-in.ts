import type { Context } from 'hono';
import { testBuyers } from '../buyers/buyers';
import { identifyBrowser } from '../pages/browser-identity';
import { readForm } from '../pages/forms';
import { renderProblem } from '../pages/layout';
import type { Sandbox } from '../sandbox';
import { accessTokenReply, issueCode } from './grants';
import { OAuthError } from './oauth-error';
import { handBackPage, signInPage } from './pages';
import { readSignInRequest, reasonToDistrust } from './sign-in-request';

/** `/ap/oa`: a GET shows the sign-in page, and a POST is the buyer's answer to it. */
export async function signIn(sandbox: Sandbox, c: Context) {
  const distrust = reasonToDistrust(sandbox, c.req.query());
  if (distrust) return renderProblem(c, 'This sign-in cannot start', distrust);
  try {
    return await askBuyer(sandbox, c);
  } catch (error) {
    if (error instanceof OAuthError) return returnToShop(c, error.reply);
    throw error;
  }
}

async function askBuyer(sandbox: Sandbox, c: Context) {
  const { responseType, scopes, challenge } = readSignInRequest(c.req.query());
  const buyers = testBuyers(sandbox.config.region, identifyBrowser(c));
  if (c.req.method !== 'POST') return signInPage(c, returnUrl(c).host, scopes, buyers);

  const form = await readForm(c);
  if (form.decision !== 'allow') throw new OAuthError('access_denied', 'The buyer said no.');
  const buyer = buyers.find(({ key }) => key === form.buyer);
  if (!buyer) throw new OAuthError('invalid_request', 'There is no such test buyer.');

  const redirectUri = isPopup(c) ? undefined : c.req.query('redirect_uri');
  const grant =
    responseType === 'token'
      ? accessTokenReply(sandbox, { buyer, scopes })
      : { code: issueCode(sandbox, { buyer, scopes, challenge, redirectUri }) };
  return returnToShop(c, { ...grant, scope: scopes.join(' ') });
}

/** A code goes back in the query, and the implicit grant's token in the fragment. */
function returnToShop(c: Context, outcome: Record<string, string | number>) {
  const state = c.req.query('state');
  const result = { ...outcome, ...(state !== undefined && { state }) };
  const url = returnUrl(c);
  if (isPopup(c)) return handBackPage(c, url.origin, result);

  const pairs = Object.entries(result).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  if (c.req.query('response_type') === 'token') url.hash = pairs.join('&');
  else url.search = [url.search, ...pairs].filter(Boolean).join('&');
  return c.redirect(url.href, 302);
}

function returnUrl(c: Context) {
  return new URL(c.req.query('redirect_uri') ?? '');
}

function isPopup(c: Context) {
  return c.req.query('response_mode') === 'web_message';
}
