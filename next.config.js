import path from 'node:path';

/** @param {string} key */
const query = (key) => ({ type: /** @type {const} */ ('query'), key, value: `(?<${key}>[\\w-]+)` });

/** A cached page cannot read its query string, so a listing's sort and page become part of an inner path. */
const listings = [
  { source: '/products', rest: '' },
  { source: '/categories/:path+', rest: '/:path+' },
].flatMap(({ source, rest }) => [
  { source, has: [query('sort'), query('page')], destination: `/listing/:sort/:page${rest}` },
  { source, has: [query('sort')], destination: `/listing/:sort/1${rest}` },
  { source, has: [query('page')], destination: `/listing/featured/:page${rest}` },
  { source, destination: `/listing/featured/1${rest}` },
]);

/** @type {import('next').NextConfig} */
const config = {
  cacheHandler: path.join(import.meta.dirname, 'services/cache/page-cache.js'),
  cacheMaxMemorySize: 0,
  poweredByHeader: false,
  agentRules: false,
  images: { unoptimized: true },
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    serverActions: { bodySizeLimit: '64mb' },
    // The shortest time for which Next lets a browser reuse a page that it has fetched.
    staleTimes: { static: 30 },
  },

  redirects: async () => [
    { source: '/products/view/:path+', destination: '/products/:path+', permanent: true },
    { source: '/home', destination: '/', permanent: true },
  ],

  rewrites: async () => [
    ...listings,
    // An address that carries options is rendered on demand, so that it works without JavaScript.
    { source: '/products/:path+', has: [query('custom')], destination: '/customise/:path+' },
  ],

  headers: async () => [
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'SAMEORIGIN' },
        // An order's address holds its token, which must not reach the sites that we link to.
        { key: 'Referrer-Policy', value: 'same-origin' },
      ],
    },
  ],
};

export default config;
