import { z } from 'zod';
import { definitionOf, typeInfos } from '@/db/content-types/registry';
import { listStates, passesFilter } from '@/db/repositories/catalogue/list-documents';
import { findDocument } from '@/db/repositories/content/documents';
import { listEnabledTypes } from '@/db/repositories/content/types';
import { listUpdated } from '@/db/repositories/integrations/list-updated';
import { documentFields } from '@/domain/content/fields';
import { limits } from '@/domain/shared/limits';
import { ok } from '@/domain/shared/result';
import { addContent, reviseContent } from '@/services/content/write-content';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, rowId, toUpdatedPage, updated, updatedQuery } from '../../admin/pages';
import { jsonBody } from '../../bodies';
import {
  answerWith,
  change,
  changing,
  contentAnswer,
  contentJson,
  contentShape,
  fieldValues,
  open,
  readers,
  refuseType,
  writers,
  type ContentJson,
} from './content-json';

const { tag, params } = changing;
const allTypes = typeInfos.map(({ type }) => type);
const typeName = z.enum(allTypes);
const publish = z.boolean().optional().describe('Publishes it as well. If that is refused, nothing is saved');
const longBody = { maxBytes: limits.documentBodyBytes };

const field = z.object({
  name: z.string(),
  label: z.string(),
  kind: z.string(),
  required: z.boolean().describe('It must be filled in before publishing'),
  readOnly: z.boolean(),
  choices: z.array(z.string()).optional(),
  help: z.string().optional(),
});

const contentType = z
  .object({
    type: z.string(),
    name: z.string(),
    enabled: z.boolean(),
    hierarchical: z.boolean(),
    fields: z.array(field.meta({ id: 'ContentField' })),
  })
  .meta({ id: 'ContentType' });

async function loadContent(ids: number[]): Promise<Map<number, ContentJson>> {
  const loaded = new Map<number, ContentJson>();
  // One at a time, so that a page does not take every connection from shoppers.
  for (const id of ids) {
    const document = await findDocument(id);
    if (document) loaded.set(id, contentJson(document));
  }
  return loaded;
}

export const contentRoutes = [
  adminRoute({
    method: 'GET',
    path: '/content-types',
    tag,
    summary: 'List the types of content, with their fields',
    scope: readers,
    answer: pageOf(contentType, 'ContentTypePage'),
    async handle() {
      const enabled = await listEnabledTypes();
      const items = typeInfos.map((info) => ({
        type: info.type,
        name: info.name,
        enabled: enabled.includes(info),
        hierarchical: info.hierarchical ?? false,
        fields: documentFields(info).map(
          ({ required = false, elsewhere = false, live: _live, untranslated: _untranslated, ...rest }) => ({
            ...rest,
            required,
            readOnly: elsewhere,
          }),
        ),
      }));
      return ok({ items, next: null });
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/content',
    tag,
    summary: 'List content',
    description:
      'Products and categories take the products scopes, and every other type the content scopes. With updatedAfter and no state, it also lists what is in the bin.',
    scope: readers,
    query: updatedQuery.extend({
      type: typeName.optional(),
      state: z.enum(listStates).optional(),
      path: z.string().normalize('NFC').optional(),
    }),
    answer: pageOf(contentShape.extend(updated).meta({ id: 'ListedContent' }), 'ContentPage'),
    async handle({ caller, query }) {
      const refusal = query.type && refuseType(caller, query.type, 'read');
      if (refusal) return refusal;
      const filter = {
        types: query.type ? [query.type] : allTypes.filter((type) => !refuseType(caller, type, 'read')),
        state: query.state ?? (query.updatedAfter === undefined ? ('all' as const) : undefined),
        path: query.path,
      };
      const page = await listUpdated('content', query, (id) => passesFilter(id, filter));
      return ok(await toUpdatedPage(page, loadContent));
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/content',
    tag,
    summary: 'Create content',
    scope: writers,
    body: jsonBody(
      z
        .strictObject({ type: typeName, fields: fieldValues, parentId: rowId.nullish(), publish })
        .meta({ id: 'NewContent' }),
      longBody,
    ),
    answer: contentAnswer,
    async handle({ caller, body }) {
      const definition = definitionOf(body.type);
      return (
        refuseType(caller, body.type, 'write') ??
        answerWith(definition.info, await addContent(caller, definition, body), body.fields)
      );
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/content/{id}',
    tag,
    summary: 'Read content, with its draft',
    scope: readers,
    params,
    answer: contentAnswer,
    async handle(request) {
      const document = await open(request, 'read');
      return document.ok ? ok(contentJson(document.value)) : document;
    },
  }),
  adminRoute({
    ...changing,
    method: 'PATCH',
    path: '/content/{id}',
    summary: 'Change fields in the draft',
    body: jsonBody(z.strictObject({ fields: fieldValues, publish }).meta({ id: 'ContentChanges' }), longBody),
    handle: ({ body, ...request }) =>
      change(
        request,
        (id) => reviseContent(request.caller, id, body.fields, { then: body.publish ? 'publish' : 'keep' }),
        body.fields,
      ),
  }),
];
