import type { Route } from '../route';
import { customerRoutes } from './admin/customers';
import { orderStepRoutes } from './admin/order-steps';
import { orderReadRoutes } from './admin/orders';
import { shopRoutes } from './admin/shop';
import { ticketRoutes } from './admin/tickets';
import { webhookDeliveryRoutes } from './admin/webhook-deliveries';
import { webhookRoutes } from './admin/webhooks';
import { wordRoutes } from './admin/words';

/** The routes under /admin, in the order that the reference lists them. */
export const adminRoutes: Route[] = [
  ...orderReadRoutes,
  ...orderStepRoutes,
  ...customerRoutes,
  ...ticketRoutes,
  ...shopRoutes,
  ...wordRoutes,
  ...webhookRoutes,
  ...webhookDeliveryRoutes,
];
