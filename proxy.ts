import { NextResponse, type NextRequest } from 'next/server';
import { findCachedRoute, isCachedPath, uncachedListPath } from '@/lib/catalog/cached-pages';
import { securityHeaders } from '@/lib/http/security-headers';
import { settings } from '@/lib/settings';

export const config = {
  matcher: [
    // Pages only: not the API, uploads, the sandbox, Next's own files, or those in public/.
    '/((?!api/|media/|sandbox/|_next/|.*\\.(?:svg|png|jpg|jpeg|webp|avif|gif|ico|css|js|txt|xml)$).*)',
    // The cache's own addresses, which nobody may ask for by name.
    '/cached/:path*',
  ],
};

/** Sends catalogue pages to the cache, and gives every other page a nonce of its own. */
export async function proxy(request: NextRequest): Promise<NextResponse> {
  if (!isCachedPath(request.nextUrl.pathname)) return NextResponse.next(withNonce(request));

  const elsewhere = uncachedListPath(request.nextUrl);
  if (elsewhere) return NextResponse.redirect(settings().appUrl + elsewhere);

  const route = await findCachedRoute(request.nextUrl);
  if (!route) return NextResponse.rewrite(new URL('/not-found', request.url), withNonce(request));

  // Only the shop knows when the catalogue changes, so browsers and CDNs must ask it each time.
  const headers = { ...securityHeaders(), 'cache-control': 'public, max-age=0, must-revalidate' };
  return NextResponse.rewrite(new URL(route, request.url), { headers });
}

// Next finds the nonce in the request's policy header, and puts it on its own scripts.
function withNonce(request: NextRequest) {
  const headers = securityHeaders(btoa(crypto.randomUUID()));
  const forwarded = new Headers(request.headers);
  for (const [name, value] of Object.entries(headers)) forwarded.set(name, value);
  return { headers, request: { headers: forwarded } };
}
