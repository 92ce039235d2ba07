import { authorize, verifierKey, type AuthorizeOptions, type Next } from './authorize';
import { dropToken, heldToken, holdToken, setUseCookie } from './held-token';
import { Region, setRegion, setSandboxMode } from './login-service';
import { sandboxUrl, toQuery } from './sandbox';

type Callback = (response: object) => void;

interface Grant {
  access_token: string;
  expires_in: number;
}

let clientId: string | undefined;

/** `amazon.Login`. */
export const Login = {
  Region,
  setClientId(id: string) {
    clientId = id;
  },
  getClientId: () => clientId,
  setUseCookie,
  setSandboxMode,
  setRegion,
  setSiteDomain() {},
  authorize(options: AuthorizeOptions, next?: Next) {
    if (!clientId) throw new Error('Call amazon.Login.setClientId before authorize.');
    return authorize(clientId, options, next);
  },
  logout: dropToken,
  retrieveToken(code: string, callback: Callback) {
    respond(exchangeCode(code), callback);
  },
  /** With a callback alone, it reads the profile of the buyer who is signed in. */
  retrieveProfile(token: string | Callback, callback?: Callback) {
    if (typeof token === 'string') respond(readProfile(token), callback);
    else respond(readProfile(heldToken() ?? ''), token);
  },
};

async function exchangeCode(code: string) {
  const body = toQuery({
    grant_type: 'authorization_code',
    code,
    client_id: clientId,
    code_verifier: sessionStorage.getItem(verifierKey) ?? undefined,
  });
  const grant = await callLogin<Grant>('/auth/o2/token', { method: 'POST', body });
  holdToken(grant.access_token, grant.expires_in);
  return grant;
}

async function readProfile(token: string) {
  const headers = { 'x-amz-access-token': token };
  const user = await callLogin<Record<string, string>>('/user/profile', { headers });
  const { user_id: CustomerId, name: Name, email: PrimaryEmail, postal_code: PostalCode } = user;
  return { profile: { CustomerId, Name, PrimaryEmail, PostalCode } };
}

async function callLogin<Reply>(path: string, init: RequestInit): Promise<Reply> {
  const response = await fetch(sandboxUrl(path), init);
  // The sandbox served this script, so its replies are taken on trust.
  const reply = (await response.json()) as Reply & { error?: string };
  if (reply.error) throw new Error(reply.error);
  return reply;
}

function respond(work: Promise<object>, callback?: Callback) {
  work.then(
    (result) => callback?.({ success: true, ...result }),
    (error: Error) => callback?.({ success: false, error: error.message }),
  );
}
