import { cookies } from 'next/headers';
import { DAY, SECOND } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { settings } from '@/lib/settings';

const CART_COOKIE = 'cart';

export async function readCartId(): Promise<string | undefined> {
  const id = (await cookies()).get(CART_COOKIE)?.value;
  return id && /^[0-9a-z]{26}$/.test(id) ? id : undefined;
}

/** The visitor's cart id, made if need be. For route handlers and actions, which can set cookies. */
export async function ensureCartId(): Promise<string> {
  const id = (await readCartId()) ?? randomId();
  (await cookies()).set(CART_COOKIE, id, {
    httpOnly: true,
    // Strict would hide the cart from a buyer who comes back from Amazon.
    sameSite: 'lax',
    secure: settings().appUrl.startsWith('https:'),
    maxAge: (30 * DAY) / SECOND,
  });
  return id;
}
