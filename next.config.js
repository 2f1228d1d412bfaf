import path from 'node:path';

/**
 * Matches a query parameter, and captures its value under the same name.
 * @param {string} key
 */
const hasQuery = (key) => ({ type: /** @type {const} */ ('query'), key, value: `(?<${key}>[\\w-]+)` });

/**
 * The first segments of the routes in app/ that have a dynamic segment. Next tries rewrites before such routes, so the
 * rewrites below must leave them out. app/own-routes.test.ts checks this list against app/.
 */
export const OWN_ROUTES = [
  'account',
  'admin',
  'api',
  'calendar',
  'feeds',
  'files',
  'media',
  'orders',
  'preview',
  'saved-orders',
  'shared',
  'sitemaps',
  'uncached',
  'uploads',
];

const PUBLIC_PAGE = `/:path((?!(?:_next|${OWN_ROUTES.join('|')})(?:/|$)).+)`;

/** A request skips the page cache if it has a sign-in cookie, a product's options, or a list's filters. */
const uncachedWhen = [
  ...['session', '__Host-session'].map((key) => ({ type: /** @type {const} */ ('cookie'), key })),
  ...['custom', 'min', 'max', 'available', 'option'].map((key) => ({
    type: /** @type {const} */ ('query'),
    key,
  })),
];

/** @type {import('next').NextConfig} */
const config = {
  cacheHandler: path.join(import.meta.dirname, 'infrastructure/cache/page-cache.js'),
  cacheMaxMemorySize: 0,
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
    // The shortest time for which Next lets a browser reuse a page that it has fetched.
    staleTimes: { static: 30 },
  },

  redirects: async () => [
    { source: '/products/view/:path+', destination: '/products/:path+', permanent: true },
    { source: '/home', destination: '/', permanent: true },
  ],

  rewrites: async () => [
    // WordPress's numbered URLs, such as /?p=12: see `numberedUrl`.
    ...['p', 'page_id'].map((key) => ({
      source: '/',
      has: [{ ...hasQuery(key), value: '(?<id>\\d+)' }],
      destination: '/~numbered/:id',
    })),
    ...uncachedWhen.flatMap((condition) => [
      { source: '/', has: [condition], destination: '/uncached' },
      { source: PUBLIC_PAGE, has: [condition], destination: '/uncached/:path' },
    ]),
    // A cached page cannot read its query string, so a list's sort and page become part of its path.
    { source: PUBLIC_PAGE, has: [hasQuery('sort'), hasQuery('page')], destination: '/:path/~/:sort/:page' },
    { source: PUBLIC_PAGE, has: [hasQuery('sort')], destination: '/:path/~/:sort/1' },
    { source: PUBLIC_PAGE, has: [hasQuery('page')], destination: '/:path/~/featured/:page' },
  ],
};

export default config;
