import { z } from 'zod';
import { PROBLEM_TYPE } from '@/infrastructure/http/problems';
import { problem } from './answers';
import { LANGUAGE_PARAMETER, takesLanguage } from './language';
import { templateOf, type Access, type Route } from './route';
import { mediaTypeOf } from './send-file';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The schemas that have been given a name with `.meta({ id })`. A generated client has a type for each. */
type NamedSchemas = Record<string, JsonSchema>;

/** Converts an object's schema, and moves the named schemas inside it to `named`. */
function convert(schema: z.ZodType, named: NamedSchemas): JsonSchema {
  const text = JSON.stringify(z.toJSONSchema(schema, { io: 'input' }));
  const converted: JsonSchema = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/'));
  Object.assign(named, converted.$defs);
  return converted;
}

function content(mediaType: string, schema: z.ZodType, named: NamedSchemas): object {
  return { [mediaType]: convert(z.object({ schema }), named).properties };
}

function parameters(location: string, schema: z.ZodType | undefined, named: NamedSchemas): object[] {
  const { properties = {}, required = [] } = schema ? convert(schema, named) : {};
  return Object.entries(properties).map(([name, field]) => ({
    name,
    in: location,
    required: required.includes(name),
    schema: field,
  }));
}

function requirements({ security }: Access<unknown>): object[] | undefined {
  if (!security) return undefined;
  return security.scopes?.map((scope) => ({ [security.name]: [scope] })) ?? [{ [security.name]: [] }];
}

function describe(route: Route, named: NamedSchemas): object {
  const { method, path, summary, access, body, answer, status = 200 } = route;
  return {
    summary,
    description: route.description,
    tags: route.tag && [route.tag],
    operationId: `${method} ${path}`
      .toLowerCase()
      .replace(/\W+(\w?)/g, (_gap, letter: string) => letter.toUpperCase()),
    parameters: [
      ...parameters('path', route.params, named),
      ...parameters('query', route.query, named),
      ...(takesLanguage(route) ? [LANGUAGE_PARAMETER] : []),
      ...parameters('header', route.headers, named),
    ],
    security: requirements(access),
    requestBody: body && { required: !body.isOptional, content: content(body.mediaType, body.schema, named) },
    responses: {
      [status]: { description: 'Done', content: content(mediaTypeOf(answer), answer, named) },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

/** Describes routes in OpenAPI 3.1, from the schemas that their requests are parsed with. */
export function openApiDocument(
  routes: Route[],
  baseUrl: string,
): { openapi: string; [part: string]: unknown } {
  const schemas: NamedSchemas = {};
  const paths: Record<string, Record<string, object>> = {};
  const securitySchemes: Record<string, object> = {};
  for (const route of routes) {
    (paths[templateOf(route)] ??= {})[route.method.toLowerCase()] = describe(route, schemas);
    const { security } = route.access;
    if (security) securitySchemes[security.name] = security.scheme;
  }
  const responses = { Problem: { description: 'Refused', content: content(PROBLEM_TYPE, problem, schemas) } };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Bespoke',
      version: '1',
      description:
        'The basket belongs to a cookie, the same one as the pages use. Routes under /admin take an API key instead.',
    },
    servers: [{ url: baseUrl }],
    paths,
    components: { schemas, responses, securitySchemes },
  };
}
