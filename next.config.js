// The tests' build has their own store and catalogue: see scripts/stack/build.ts.
const isForTests = Boolean(process.env.BUILD_FOR_TESTS);

/** @type {import('next').NextConfig} */
const config = {
  // For the Docker image: see scripts/build-standalone.ts.
  output: process.env.BUILD_STANDALONE ? 'standalone' : undefined,
  distDir: isForTests ? '.next-test' : '.next',
  poweredByHeader: false,
  compress: !isForTests,
  // `next dev` would otherwise write an AGENTS.md into the checkout.
  agentRules: false,
  // Next would hash the whole page anew for every request, even when it comes from the cache.
  generateEtags: false,
  typescript: {
    tsconfigPath: isForTests ? 'test/tsconfig.json' : 'tsconfig.json',
    // `npm test` checks the types, so the build need not do it a second time.
    ignoreBuildErrors: true,
  },
  serverExternalPackages: ['better-sqlite3', 'pg', 'pino', 'nodemailer'],
  turbopack: {
    // All that next-intl's plugin would do here, without loading its compiler at every start.
    resolveAlias: { 'next-intl/config': './app/i18n-request.ts' },
    // "Under the hood" quotes the source, so the build takes it along as text.
    rules: { '*': { condition: { query: '?raw' }, type: 'text' } },
  },
  experimental: {
    // A build would otherwise ask the registry about newer versions of Next.
    agentUpgrade: false,
    // The tests start many shops, and most use few pages.
    preloadEntriesOnStart: !isForTests,
    turbopackSourceMaps: !isForTests,
    // Rendered pages stay in a memory cache of bounded size. On disk they would pile up for good.
    isrFlushToDisk: false,
    // The shop has several root layouts, so an unknown address belongs to none of them.
    globalNotFound: true,
    // Pages take nothing larger than a server action's 1 MB. Uploads go to the API.
    proxyClientMaxBodySize: '2mb',
    // How long a browser may show a catalogue page again without asking: the least Next allows.
    staleTimes: { static: 30 },
  },

  // The Content Security Policy depends on the settings, so proxy.ts adds it at run time.
  // With `/:path*` for a source, Next would compile every header as a template on each request.
  headers: async () => [
    {
      source: '/(.*)',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'SAMEORIGIN' },
        { key: 'Referrer-Policy', value: 'strict-origin-when-cross-origin' },
        { key: 'Permissions-Policy', value: 'camera=(), microphone=(), geolocation=()' },
      ],
    },
    // proxy.ts sees pages only. This covers the API and the files, behind a proxy that ends TLS.
    {
      source: '/(.*)',
      has: [{ type: 'header', key: 'x-forwarded-proto', value: 'https' }],
      headers: [{ key: 'Strict-Transport-Security', value: 'max-age=31536000' }],
    },
  ],
};

export default config;
