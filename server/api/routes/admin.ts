import type { Route } from '../route';
import { webhookDeliveryRoutes } from './admin/webhook-deliveries';
import { webhookRoutes } from './admin/webhooks';

/** The routes under /admin, in the order that the reference lists them. */
export const adminRoutes: Route[] = [...webhookRoutes, ...webhookDeliveryRoutes];
