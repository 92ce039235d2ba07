import { endpoints } from '@/lib/amazon';
import { settings } from '@/lib/settings';

/**
 * The headers that depend on the settings; next.config.js has the rest. A cached page is the same
 * for everyone, so it can carry no nonce and has to allow Next's inline scripts as they are.
 *
 * There is no Cross-Origin-Opener-Policy: it would cut Amazon's login popup off from its opener.
 */
export function securityHeaders(nonce?: string): Record<string, string> {
  const amazon = endpoints().csp;
  const inline = nonce ? `'nonce-${nonce}'` : "'unsafe-inline'";
  const development = process.env.NODE_ENV === 'development' ? ["'unsafe-eval'"] : [];

  const policy = {
    'default-src': ["'self'"],
    'script-src': ["'self'", inline, ...development, ...amazon.script],
    // Amazon's scripts style their buttons and widgets inline.
    'style-src': ["'self'", "'unsafe-inline'"],
    // An imported catalogue may keep its pictures on any host.
    'img-src': ["'self'", 'data:', 'blob:', 'https:', ...amazon.image],
    'connect-src': ["'self'", ...amazon.connect],
    'frame-src': ["'self'", ...amazon.frame],
    'form-action': ["'self'", ...amazon.form],
    'frame-ancestors': ["'self'"],
    'base-uri': ["'none'"],
    'object-src': ["'none'"],
  };

  return {
    'content-security-policy': Object.entries(policy)
      .map(([directive, sources]) => `${directive} ${sources.join(' ')}`)
      .join('; '),
    ...(settings().appUrl.startsWith('https:') && {
      'strict-transport-security': 'max-age=31536000',
    }),
  };
}
