import type { Content, OpenApiDocument, Operation, Schema } from './openapi';

/** A type in words. A named schema is a part of its own, so that it can be a link. */
export type TypeWords = (string | { name: string })[];

export interface Field {
  name: string;
  type: TypeWords;
  isRequired: boolean;
  notes: string;
}

export interface Shape {
  type: TypeWords;
  description?: string;
  /** The fields of an object that has no name to link to. */
  fields: Field[];
}

export interface RouteEntry extends Pick<Operation, 'operationId' | 'summary' | 'description'> {
  method: string;
  path: string;
  /** Any one is enough. */
  scopes: string[];
  parameters: Field[];
  body?: Shape;
  answer?: Shape;
}

export interface Topic {
  routes: RouteEntry[];
  /** The named schemas that its routes use, directly or through another. */
  schemas: (Shape & { name: string })[];
}

/** The topic of the routes that have no tag, which are those that shoppers use. */
const UNTAGGED = 'Storefront';

const typeNames: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  boolean: 'true or false',
};
const formatNames: Record<string, string> = {
  binary: 'file',
  date: 'date',
  'date-time': 'time',
  uuid: 'UUID',
};

function eitherOf(choices: TypeWords[]): TypeWords {
  return choices.flatMap((choice, index) => (index === 0 ? choice : [' or ', ...choice]));
}

export function typeWords(schema: Schema | boolean = true): TypeWords {
  if (typeof schema === 'boolean') return ['anything'];
  const { $ref, type, format = '', items, properties, additionalProperties } = schema;
  if ($ref) return [{ name: $ref.slice($ref.lastIndexOf('/') + 1) }];
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return eitherOf(choices.map((choice) => typeWords(choice)));
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (values) return [values.map((value) => JSON.stringify(value)).join(', ')];
  if (Array.isArray(type)) return eitherOf(type.map((each) => typeWords({ ...schema, type: each })));
  if (type === 'array') return ['list of ', ...typeWords(items)];
  if (type === 'object' && !properties) return ['map of ', ...typeWords(additionalProperties)];
  return [(type === 'string' && formatNames[format]) || (type ? (typeNames[type] ?? type) : 'anything')];
}

function toField(name: string, schema: Schema, isRequired: boolean, where = ''): Field {
  const byDefault = schema.default === undefined ? '' : `Default: ${JSON.stringify(schema.default)}`;
  const notes = [where, schema.description, byDefault].flatMap((note) =>
    note ? note.replace(/\.?$/, '.') : [],
  );
  return { name, type: typeWords(schema), isRequired, notes: notes.join(' ') };
}

/** The fields of an unnamed object inside another follow it, with names such as `lines[].id`. */
function fieldsOf(schema: Schema | boolean | undefined, path = ''): Field[] {
  if (typeof schema !== 'object') return [];
  const own = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
    const name = path ? `${path}.${key}` : key;
    return [toField(name, inner, schema.required?.includes(key) ?? false), ...fieldsOf(inner, name)];
  });
  const ofChoices = (schema.anyOf ?? schema.oneOf ?? []).flatMap((choice) => fieldsOf(choice, path));
  return [...own, ...ofChoices, ...fieldsOf(schema.items, `${path}[]`)];
}

function toShape(schema: Schema): Shape {
  return { type: typeWords(schema), description: schema.description, fields: fieldsOf(schema) };
}

function shapeOf(content: Content = {}): Shape | undefined {
  const [mediaType, media] = Object.entries(content)[0] ?? [];
  if (!media) return undefined;
  const shape = toShape(media.schema);
  return mediaType === 'application/json' ? shape : { ...shape, type: [...shape.type, `, as ${mediaType}`] };
}

function toEntry(method: string, path: string, operation: Operation): RouteEntry {
  const { operationId, summary, description, security = [], parameters, requestBody, responses } = operation;
  return {
    operationId,
    summary,
    description,
    method: method.toUpperCase(),
    path,
    scopes: security.flatMap((requirement) => Object.values(requirement).flat()),
    parameters: parameters.map(({ name, schema, required, in: place }) =>
      toField(name, schema, required, `In the ${place}`),
    ),
    body: shapeOf(requestBody?.content),
    answer: shapeOf(Object.values(responses)[0]?.content),
  };
}

function namesUsedBy(
  value: unknown,
  schemas: Record<string, Schema>,
  found = new Set<string>(),
): Set<string> {
  for (const [, name = ''] of JSON.stringify(value ?? null).matchAll(/"#\/components\/schemas\/([^"]+)"/g))
    if (!found.has(name)) namesUsedBy(schemas[name], schemas, found.add(name));
  return found;
}

function operationsOf({
  paths,
}: OpenApiDocument): { topic: string; method: string; path: string; operation: Operation }[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      topic: operation.tags?.[0] ?? UNTAGGED,
      method,
      path,
      operation,
    })),
  );
}

/** The admin API's topics come first. */
export function topicNames(document: OpenApiDocument): string[] {
  const names = [...new Set(operationsOf(document).map(({ topic }) => topic))];
  return names.toSorted((a, b) => Number(a === UNTAGGED) - Number(b === UNTAGGED));
}

export function describeTopic(document: OpenApiDocument, name: string): Topic {
  const { schemas } = document.components;
  const operations = operationsOf(document).filter(({ topic }) => topic === name);
  return {
    routes: operations.map(({ method, path, operation }) => toEntry(method, path, operation)),
    schemas: [...namesUsedBy(operations, schemas)]
      .sort()
      .map((each) => ({ name: each, ...toShape(schemas[each] ?? {}) })),
  };
}
