import { expect, test } from 'vitest';
import { openApiDocument } from './openapi';
import { createRouter } from './router';
import { routes } from './routes';

const document = openApiDocument(routes, '/api/v1');

test('a request is described by the schemas that parse it', () => {
  expect(document.paths['/basket/lines'].post).toMatchObject({
    operationId: 'postBasketLines',
    requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/NewLine' } } } },
  });
  expect(document.components.schemas.NewLine).toMatchObject({
    required: ['product'],
    additionalProperties: false,
  });
  expect(document.paths['/orders/{number}'].get.parameters).toMatchObject([
    { name: 'number', in: 'path', required: true },
    { name: 'token', in: 'query', required: false },
    { name: 'language', in: 'query', required: false },
  ]);
  expect(document.paths['/mail'].post.security).toEqual([{ mailSecret: [] }]);
});

test('every reference leads to a component', () => {
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) => target);
  expect(references).toContain('#/components/schemas/Basket');
  for (const reference of references) expect(document).toHaveProperty(reference.split('/').slice(1));
});

test('every route can be reached, and has a schema for each parameter in its path', () => {
  const findRoutes = createRouter(routes);
  for (const route of routes) {
    const match = findRoutes(route.path.replace(/{.+?}/g, '1'));
    expect(
      match.routes.filter(({ method }) => method === route.method),
      route.path,
    ).toEqual([route]);
    expect(Object.keys(match.params), route.path).toEqual(Object.keys(route.params?.shape ?? {}));
  }
});
