import { settings } from '@/lib/settings';

/**
 * For a cookie that holds a secret. `lax`, because the way back from Amazon is a cross-site
 * redirect, and a `strict` cookie would stay behind.
 */
export function secretCookieOptions() {
  const secure = settings().appUrl.startsWith('https:');
  return { httpOnly: true, sameSite: 'lax', path: '/', secure } as const;
}

/** Over HTTPS the name takes a prefix, and browsers then let no other subdomain set it. */
export function secretCookieName(name: string): string {
  return secretCookieOptions().secure ? `__Host-${name}` : name;
}
