import { expect, test } from 'vitest';
import { listRoutes } from '@/testing/routes';
import { openApiDocument } from './openapi';
import { operations } from './operations';

test('the document has every route of the API, and no other', () => {
  const routes = listRoutes().filter((route) => route.includes(' /api/v1/'));
  expect(Object.keys(operations).sort()).toEqual(
    routes.map((route) => route.replace('/api/v1', '').replace(/\[\.*(\w+)\]/g, '{$1}')).sort(),
  );
});

test('a request is described by the schema that parses it', () => {
  expect(openApiDocument('/api/v1')['paths']['/basket/lines'].post).toMatchObject({
    operationId: 'postBasketLines',
    requestBody: {
      content: { 'application/json': { schema: { required: ['product'], additionalProperties: false } } },
    },
  });
});
