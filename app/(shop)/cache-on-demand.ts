/**
 * As a route's `generateStaticParams`, this has Next build none of its pages ahead, and cache each on first
 * request. services/cache/page-cache.js holds them until the database announces a change.
 */
export function cacheOnDemand(): never[] {
  return [];
}
