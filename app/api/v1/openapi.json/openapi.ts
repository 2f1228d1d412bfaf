import { z } from 'zod';
import { problem } from './answers';
import { operations, type Operation } from './operations';

function content(type: string, schema: z.ZodType): object {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io: 'input' });
  return { [type]: { schema: described } };
}

function describe(
  route: string,
  { summary, query = [], headers = [], body, bodyType = 'application/json', answer, status = 200 }: Operation,
): object {
  const parametersIn = (location: string, names: string[]): object[] =>
    names.map((name) => ({ name, in: location, required: location === 'path', schema: { type: 'string' } }));
  // OpenAPI has Authorization as a security scheme, and not as a parameter.
  const plainHeaders = headers.filter((name) => name !== 'Authorization');
  return {
    summary,
    operationId: route.toLowerCase().replace(/\W+(\w?)/g, (_gap, letter: string) => letter.toUpperCase()),
    parameters: [
      ...parametersIn('path', route.match(/(?<={)\w+/g) ?? []),
      ...parametersIn('query', query),
      ...parametersIn('header', plainHeaders),
    ],
    security: headers.includes('Authorization') ? [{ mailSecret: [] }] : undefined,
    requestBody: body && { required: true, content: content(bodyType, body) },
    responses: {
      [status]: { description: 'Done', content: content('application/json', answer) },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

/** The API in OpenAPI 3.1, made from the schemas that its requests are parsed with. */
export function openApiDocument(baseUrl: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [route, operation] of Object.entries(operations)) {
    const [method = '', path = ''] = route.split(' ');
    paths[path] = { ...paths[path], [method.toLowerCase()]: describe(route, operation) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Bespoke',
      version: '1',
      description: 'The basket belongs to a cookie, the same one as the pages use.',
    },
    servers: [{ url: baseUrl }],
    paths,
    components: {
      responses: {
        Problem: { description: 'Refused', content: content('application/problem+json', problem) },
      },
      securitySchemes: { mailSecret: { type: 'http', scheme: 'bearer' } },
    },
  };
}
