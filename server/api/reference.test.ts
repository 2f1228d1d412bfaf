import { expect, test } from 'vitest';
import { describeTopic, topicNames } from '@/domain/integrations/api-reference';
import { openApiDocument } from './openapi';
import { routes } from './routes';

const document = openApiDocument(routes, '/api/v1');
const topics = topicNames(document).map((name) => describeTopic(document, name));

test('the reference has every route once, and every schema that it links to', () => {
  expect(new Set(topics.flatMap((topic) => topic.routes.map(({ operationId }) => operationId))).size).toBe(
    routes.length,
  );
  for (const topic of topics)
    for (const [, name] of JSON.stringify(topic).matchAll(/{"name":"(\w+)"}/g))
      expect(topic.schemas.map((schema) => schema.name)).toContain(name);
});

test('a route is described with its scopes, headers and named body', () => {
  const { routes: described, schemas } = describeTopic(document, 'Orders');
  expect(described.find(({ path }) => path.endsWith('/shipments'))).toMatchObject({
    method: 'POST',
    scopes: ['orders:write', 'work:write'],
    parameters: [{ name: 'number' }, { name: 'Idempotency-Key' }, { name: 'If-Match', isRequired: false }],
    body: { type: [{ name: 'NewShipment' }] },
    answer: { type: [{ name: 'AdminOrder' }, ' or ', { name: 'WorkOrder' }] },
  });
  expect(schemas.find(({ name }) => name === 'NewShipment').fields[0]).toEqual({
    name: 'lines',
    type: ['list of ', { name: 'LineQuantity' }],
    isRequired: false,
    notes: 'Left out, it is all that remains to send.',
  });
});
