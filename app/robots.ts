import type { MetadataRoute } from 'next';
import { settings } from '@/lib/settings';

export const dynamic = 'force-dynamic';

export default function robots(): MetadataRoute.Robots {
  return {
    rules: {
      userAgent: '*',
      disallow: [
        '/account',
        '/admin',
        '/api/',
        '/cart',
        '/checkout',
        '/orders',
        '/search',
        '/subscriptions',
      ],
    },
    sitemap: `${settings().appUrl}/sitemap.xml`,
  };
}
