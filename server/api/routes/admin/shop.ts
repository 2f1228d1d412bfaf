import type { Route } from '../../route';
import { contentRoutes } from './content';
import { customisationRoutes } from './customisations';
import { deliveryRoutes } from './delivery';
import { discountRoutes } from './discounts';
import { languageRoutes } from './languages';
import { mediaRoutes } from './media';
import { priceListRoutes } from './price-lists';
import { productRoutes } from './products';
import { publishingRoutes } from './publishing';
import { stockRoutes } from './stock';
import { taxRoutes } from './tax';

/** The routes for what the shop sells and publishes, and on what terms. */
export const shopRoutes: Route[] = [
  ...productRoutes,
  ...stockRoutes,
  ...customisationRoutes,
  ...contentRoutes,
  ...publishingRoutes,
  ...mediaRoutes,
  ...discountRoutes,
  ...priceListRoutes,
  ...taxRoutes,
  ...deliveryRoutes,
  ...languageRoutes,
];
