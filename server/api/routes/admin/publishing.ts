import { z } from 'zod';
import { definitionOf } from '@/db/content-types/registry';
import { findVersion, listVersions, type VersionEntry } from '@/db/repositories/content/history';
import { getShop } from '@/db/repositories/settings/settings';
import type { Transition } from '@/domain/content/editing';
import { withGiven } from '@/domain/content/given-translations';
import { currencyOfVersion } from '@/domain/price-lists/currency-changes';
import { found } from '@/domain/shared/found';
import { ok } from '@/domain/shared/result';
import { changeState } from '@/services/content/change-state';
import { moveContent } from '@/services/content/move-content';
import { restoreVersion } from '@/services/content/restore-version';
import { reviseContent } from '@/services/content/write-content';
import { adminRoute } from '../../admin/admin-route';
import { instantText, pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { jsonBody } from '../../bodies';
import type { Route } from '../../route';
import { change, changing, fieldValues, open, readers } from './content-json';

const { tag, params } = changing;
const versionParams = params.extend({ versionId: rowIdText });

const version = z.object({
  id: z.int(),
  number: z.int().describe('Each piece of content counts its versions from 1'),
  type: z.string(),
  name: z.string(),
  who: z.string().nullable(),
  createdAt: instantText,
});

function versionJson(entry: VersionEntry): z.infer<typeof version> {
  return { ...entry, createdAt: entry.createdAt.toISOString() };
}

function transitionRoute(step: string, transition: Transition, summary: string): Route {
  return adminRoute({
    ...changing,
    method: 'POST',
    path: `/content/{id}/${step}`,
    summary,
    handle: (request) => change(request, (id) => changeState(id, transition, request.caller)),
  });
}

function draftRoute(
  route: Pick<Route, 'method' | 'path' | 'summary'>,
  then: 'version' | 'discard' | 'unschedule',
): Route {
  return adminRoute({
    ...changing,
    ...route,
    handle: (request) => change(request, (id) => reviseContent(request.caller, id, {}, { then })),
  });
}

export const publishingRoutes = [
  transitionRoute('publish', 'publish', 'Publish content, with its draft'),
  transitionRoute('unpublish', 'unpublish', 'Unpublish content'),
  transitionRoute('bin', 'bin', 'Move content to the bin'),
  transitionRoute('restore', 'undelete', 'Take content out of the bin'),
  draftRoute({ method: 'DELETE', path: '/content/{id}/draft', summary: 'Discard the draft' }, 'discard'),
  adminRoute({
    ...changing,
    method: 'PUT',
    path: '/content/{id}/schedule',
    summary: 'Publish the draft at a later time',
    body: jsonBody(
      z
        .strictObject({
          publishAt: z.iso
            .datetime({ offset: true, error: 'Use a time with its zone, such as 2030-12-31T09:30:00Z.' })
            .refine((text) => !text.startsWith('9999'), 'That is too far ahead.'),
        })
        .meta({ id: 'ContentSchedule' }),
    ),
    handle: ({ body, ...request }) =>
      change(request, (id) =>
        reviseContent(request.caller, id, {}, { then: 'schedule', at: new Date(body.publishAt) }),
      ),
  }),
  draftRoute(
    { method: 'DELETE', path: '/content/{id}/schedule', summary: 'Cancel a scheduled publication' },
    'unschedule',
  ),
  adminRoute({
    ...changing,
    method: 'POST',
    path: '/content/{id}/move',
    summary: 'Move a page or a category in its tree',
    body: jsonBody(
      z
        .strictObject({
          parentId: rowId.nullable(),
          beforeId: rowId.optional().describe('It goes last unless this is one of its new siblings'),
        })
        .meta({ id: 'ContentPlacement' }),
    ),
    handle: ({ body, ...request }) => change(request, (id) => moveContent(id, body, request.caller)),
  }),
  adminRoute({
    method: 'GET',
    path: '/content/{id}/versions',
    tag,
    summary: 'List versions, newest first',
    scope: readers,
    params,
    query: pageQuery(rowId),
    answer: pageOf(version.meta({ id: 'ListedVersion' }), 'VersionPage'),
    async handle({ query: { cursor = Infinity, limit }, ...request }) {
      const document = await open(request, 'read');
      if (!document.ok) return document;
      const older = (await listVersions(request.params.id)).filter(({ id }) => id < cursor);
      return ok(toPage(older.map(versionJson), limit, ({ id }) => id));
    },
  }),
  draftRoute(
    {
      method: 'POST',
      path: '/content/{id}/versions',
      summary: 'Save the draft of unpublished content as a version, without publishing it',
    },
    'version',
  ),
  adminRoute({
    method: 'GET',
    path: '/content/{id}/versions/{versionId}',
    tag,
    summary: 'Read a version',
    scope: readers,
    params: versionParams,
    answer: version
      .extend({
        fields: fieldValues,
        currency: z.string().describe('Of its prices, which the shop may have left since'),
      })
      .meta({ id: 'Version' }),
    async handle(request) {
      const document = await open(request, 'read');
      if (!document.ok) return document;
      const { id, versionId } = request.params;
      const entry = (await listVersions(id)).find((each) => each.id === versionId);
      const stored = await findVersion(id, versionId);
      const fields = stored && withGiven(definitionOf(stored.type).info, stored.values);
      const currency = currencyOfVersion(await getShop(), versionId);
      return found(entry && fields && { ...versionJson(entry), fields, currency }, 'version');
    },
  }),
  adminRoute({
    ...changing,
    method: 'POST',
    path: '/content/{id}/versions/{versionId}/restore',
    summary: 'Restore a version, as a new one',
    params: versionParams,
    handle: (request) =>
      change(request, (id) => restoreVersion(id, request.params.versionId, request.caller)),
  }),
];
