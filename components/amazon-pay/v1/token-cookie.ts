/** The cookie in which `amazon.Login` looks for a token. */
const NAME = 'amazon_Login_accessToken';
const TOKEN_LIFE_SECONDS = 3600;

export function storeTokenCookie(accessToken: string): void {
  write(encodeURIComponent(accessToken), TOKEN_LIFE_SECONDS);
}

export function clearTokenCookie(): void {
  write('', 0);
}

function write(value: string, maxAge: number): void {
  const secure = location.protocol === 'https:' ? '; Secure' : '';
  document.cookie = `${NAME}=${value}; Path=/; Max-Age=${maxAge}; SameSite=Lax${secure}`;
}
