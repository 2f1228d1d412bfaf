import type { Route } from '../route';

/** The routes under /admin, in the order that the reference lists them. */
export const adminRoutes: Route[] = [];
