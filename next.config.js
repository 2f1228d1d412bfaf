/** @type {import('next').NextConfig} */
const config = {
  // Pages are cached in server/page-cache/, and not by Next.
  cacheMaxMemorySize: 0,
  // Every client gets a page's metadata in its head. Otherwise Next streams it into the body, for scripts to move.
  htmlLimitedBots: /.*/,
  // pdfkit reads data files from its own folder.
  serverExternalPackages: ['pdfkit'],
  generateBuildId: () => process.env.BESPOKE_BUILD_ID ?? null,
  // server/compress.ts does this for less.
  compress: false,
  poweredByHeader: false,
  agentRules: false,
  images: { unoptimized: true },
  // An installed shop runs from .bespoke/, with its dependencies two folders up: see cli/stage.js.
  turbopack: { root: import.meta.dirname.replace(/[\\/]\.bespoke[\\/][^\\/]+$/, '') },
  // `npm run typecheck` checks the types, so the build at a first start need not.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // Loading every route at the start costs time and memory for pages that may never be opened.
    preloadEntriesOnStart: false,
    serverActions: { bodySizeLimit: '64mb' },
  },

  redirects: async () => [
    { source: '/products/view/:path+', destination: '/products/:path+', permanent: true },
    { source: '/home', destination: '/', permanent: true },
  ],

  rewrites: async () => ({
    // /de/basket is /basket. The shop's languages are not known to the build, so server/read-audience.ts marks such requests.
    beforeFiles: [
      {
        source: '/([^/]+)/:rest*',
        has: [{ type: 'header', key: 'x-bespoke-language', value: '.+' }],
        destination: '/:rest*',
      },
    ],
    // WordPress's numbered URLs, such as /?p=12: see `numberedUrl`.
    afterFiles: ['p', 'page_id'].map((key) => ({
      source: '/',
      has: [{ type: 'query', key, value: '(?<id>\\d+)' }],
      destination: '/~numbered/:id',
    })),
  }),
};

export default config;
