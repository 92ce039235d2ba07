// Amazon knows a signed-in buyer by its own cookie, which browsers now keep from iframes. Here the
// buyer's token is held on the shop's origin: in storage, and in the cookie that Amazon documents.

const cookieName = 'amazon_Login_accessToken';
const storageKey = 'amazon_Login_sandboxToken';

let useCookie = false;

export function setUseCookie(enabled: boolean) {
  useCookie = enabled;
}

export function heldToken() {
  return (useCookie && cookieToken()) || (localStorage.getItem(storageKey) ?? undefined);
}

export function holdToken(token: string, seconds: number) {
  localStorage.setItem(storageKey, token);
  if (useCookie) writeCookie(token, seconds);
}

export function dropToken() {
  localStorage.removeItem(storageKey);
  writeCookie('', 0);
}

/** Shops write the token's bar raw or as `%7C`. */
function cookieToken() {
  const cookie = document.cookie.split('; ').find((pair) => pair.startsWith(`${cookieName}=`));
  return cookie?.slice(cookieName.length + 1).replace(/%7C/i, '|');
}

function writeCookie(token: string, seconds: number) {
  const value = token.replace('|', '%7C');
  const secure = location.protocol === 'https:' ? '; Secure' : '';
  document.cookie = `${cookieName}=${value}; Path=/; Max-Age=${seconds}; SameSite=Lax${secure}`;
}
