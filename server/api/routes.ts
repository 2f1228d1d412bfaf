import { z } from 'zod';
import { ok } from '@/domain/shared/result';
import { absoluteUrl } from '@/infrastructure/environment';
import { anyone } from './access';
import { openApiDocument } from './openapi';
import { API_PREFIX, route, type Route } from './route';
import { adminRoutes } from './routes/admin';
import { basketRoutes } from './routes/basket';
import { catalogueRoutes } from './routes/catalogue';
import { healthRoute } from './routes/health';
import { incomingRoutes } from './routes/incoming';
import { orderRoutes } from './routes/orders';
import { totalsRoutes } from './routes/totals';

let document: ReturnType<typeof openApiDocument> | undefined;

/** It is made when it is first asked for. */
export function apiDocument(): ReturnType<typeof openApiDocument> {
  return (document ??= openApiDocument(routes, absoluteUrl(API_PREFIX)));
}

/** Every route of the API. */
export const routes: Route[] = [
  ...catalogueRoutes,
  ...basketRoutes,
  ...totalsRoutes,
  ...orderRoutes,
  ...incomingRoutes,
  ...adminRoutes,
  healthRoute,
  route({
    method: 'GET',
    path: '/openapi.json',
    summary: 'This document',
    access: anyone,
    answer: z.looseObject({ openapi: z.string() }),
    handle: async () => ok(apiDocument()),
  }),
];
