// The triggers that send these tags are in drizzle/*_cache_tags.sql. An edit to anything but a product, or to where a
// product is and who may see it, sends no tags and drops everything. So a read that no product affects needs none.

/** Changes with any edit to a product, but not with a sale. */
export const LISTS = 'lists';

/** Changes when any variant sells out, or comes back. */
export const AVAILABILITY = 'availability';

/** Changes when a session ends, or when someone's role, groups or ratings change. */
export const ACCOUNTS = 'accounts';

/** Changes when any shopper chooses another country. */
export const COUNTRIES = 'countries';

/** Changes when this content is edited. */
export const contentTag = (id: number): string => `content:${id}`;

/** Changes with this content's published comments and ratings. */
export const discussionTag = (id: number): string => `discussion:${id}`;

/** Changes with each sale of this product, if its stock is tracked. */
export const stockTag = (id: number): string => `stock:${id}`;

/** Changes with each sale of this product while so few are left that its page shows the count. */
export const lowStockTag = (id: number): string => `low-stock:${id}`;

/** Changes when one of this product's variants sells out, or comes back. */
export const soldOutTag = (id: number): string => `sold-out:${id}`;
