import type { OutgoingHttpHeaders } from 'node:http';
import { createApiKey } from '@/db/repositories/integrations/api-keys';
import { EVERYTHING, type Grant } from '@/domain/access/permissions';
import { inEnglish } from '@/domain/words/english';
import { createRouter } from '@/server/api/router';
import { routes } from '@/server/api/routes';
import { startApi } from './api';

const findRoutes = createRouter(routes);

/**
 * Like `startApi`, for a new key with these scopes. Paths are under /admin, as in "GET /orders". It throws if a success
 * does not fit its route's schema.
 */
export async function startAdminApi(permissions: Grant[] = [EVERYTHING], name = 'Accounts') {
  const made = await createApiKey({ name, permissions });
  if (!made.ok) throw new Error(inEnglish(made.problem.detail));
  const api = await startApi();

  async function send(line: string, body?: string | object, headers: OutgoingHttpHeaders = {}) {
    const [method, target] = line.split(' ');
    const path = `/admin${target}`;
    const response = await api(`${method} ${path}`, body, { ...authorization, ...headers });
    const route = findRoutes(path.replace(/\?.*/, ''))?.routes.find((each) => each.method === method);
    if (response.status < 300 && response.json !== undefined) route?.answer.parse(response.json);
    return response;
  }
  const authorization = { authorization: `Bearer ${made.value.key}` };
  return Object.assign(send, { keyId: made.value.id, key: made.value.key, url: api.url });
}
