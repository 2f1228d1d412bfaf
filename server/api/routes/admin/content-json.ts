import { z } from 'zod';
import { findDocument, type Document } from '@/db/repositories/content/documents';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import type { Database } from '@/db/transaction';
import { can, type Actor } from '@/domain/access/actor';
import { areaOfType, type Permission } from '@/domain/access/permissions';
import { changedValues } from '@/domain/content/changes';
import { documentFields, type TypeInfo } from '@/domain/content/fields';
import { withGiven } from '@/domain/content/given-translations';
import { found } from '@/domain/shared/found';
import { urlOf } from '@/domain/shared/paths';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { instantText, rowIdText } from '../../admin/pages';

// What the routes for content and for its versions share.

export const readers: Permission[] = ['content:read', 'products:read'];
export const writers: Permission[] = ['content:write', 'products:write'];

export const fieldValues = z
  .record(z.string(), z.unknown())
  .describe('By name. GET /admin/content-types lists each type’s fields')
  .meta({ id: 'ContentFields' });

export const contentShape = z.object({
  id: z.int(),
  type: z.string(),
  path: z.string(),
  url: z.string(),
  parentId: z.int().nullable(),
  published: z.boolean(),
  binned: z.boolean(),
  versionId: z.int().nullable(),
  fields: fieldValues,
  draft: fieldValues.nullable().describe('The fields that will change when it is next published'),
  publishAt: instantText.nullable(),
  scheduleError: z.string().nullable().describe('Why it could not be published at that time'),
});

export type ContentJson = z.infer<typeof contentShape>;

export const contentAnswer = contentShape.meta({ id: 'Content' });

export function contentJson({ row, definition, live, values, draft }: Document): ContentJson {
  const changes = changedValues(live, values);
  return {
    id: row.id,
    type: row.type,
    path: row.path,
    url: urlOf(definition.info.prefix, row.path),
    parentId: row.parentId,
    published: row.active,
    binned: row.deletedAt !== null,
    versionId: row.currentVersionId,
    fields: withGiven(definition.info, live),
    draft: Object.keys(changes).length > 0 ? withGiven(definition.info, changes, values) : null,
    publishAt: draft?.publishAt?.toISOString() ?? null,
    scheduleError: draft?.scheduleError ?? null,
  };
}

export function refuseType(caller: Actor, type: string, level: 'read' | 'write'): Failure | undefined {
  const scope = `${areaOfType(type)}:${level}` as const;
  return can(caller, scope) ? undefined : fail('forbidden', `This needs a key with the scope ${scope}.`);
}

export interface ContentRequest {
  caller: Actor;
  params: { id: number };
}

/** Finds the content in the URL. The scope that it needs goes by its stored type. */
export async function open(
  { caller, params }: ContentRequest,
  level: 'read' | 'write',
): Promise<Result<Document>> {
  const document = found(await findDocument(params.id), 'content');
  return (document.ok ? refuseType(caller, document.value.row.type, level) : undefined) ?? document;
}

/** Answers with the content. A refusal of one of its fields is given that field's path in the JSON. */
export function answerWith(info: TypeInfo, result: Result<Document>, sent: object = {}): Result<ContentJson> {
  if (result.ok) return ok(contentJson(result.value));
  const { field, fields } = result.problem;
  if (!field || !fields) return result;
  const names = [...documentFields(info).map(({ name }) => name), ...Object.keys(sent)];
  const pathOf = (path: string): string =>
    names.includes(path.replace(/\..*/, '')) ? `fields.${path}` : path;
  const errors = Object.entries(fields).map(([path, message]) => [pathOf(path), message]);
  return {
    ok: false,
    problem: { ...result.problem, field: pathOf(field), fields: Object.fromEntries(errors) },
  };
}

/** Makes a change to the content in the URL, if the caller may. `sent` is any fields that came with the request. */
export async function change(
  request: ContentRequest,
  write: (id: number) => Promise<Result<Document>>,
  sent?: object,
): Promise<Result<ContentJson>> {
  const document = await open(request, 'write');
  return document.ok
    ? answerWith(document.value.definition.info, await write(request.params.id), sent)
    : document;
}

/** What every route that changes a piece of content has. */
export const changing = {
  tag: 'Content',
  scope: writers,
  params: z.object({ id: rowIdText }),
  answer: contentAnswer,
  async current(request: ContentRequest, tx: Database): Promise<Result<ContentJson>> {
    await lockCatalogue(tx);
    const document = await open(request, 'write');
    return document.ok ? ok(contentJson(document.value)) : document;
  },
};
