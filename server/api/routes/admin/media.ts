import { z } from 'zod';
import { findMedia, listMediaAfter, lockMedia, updateAltText } from '@/db/repositories/media/media';
import { pictureEditors } from '@/domain/access/permissions';
import { mediaUrl, type MediaItem } from '@/domain/media/media';
import { fail, ok } from '@/domain/shared/result';
import { typedLine } from '@/domain/shared/typed-text';
import { deleteMedia, saveFile, savePicture } from '@/services/media/media';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, pageQuery, toPage } from '../../admin/pages';
import { recordRoutes } from '../../admin/record-routes';
import { fileBody } from '../../bodies';

const tag = 'Media';

const item = z
  .object({
    id: z.uuid(),
    name: z.string(),
    bytes: z.int(),
    alt: z.string(),
    url: z
      .string()
      .nullable()
      .describe('What to give as a picture’s src. Null for a file, which is never public'),
    width: z.int().nullable(),
    height: z.int().nullable(),
  })
  .meta({ id: 'Media' });

function mediaJson({ id, name, bytes, alt, width, height }: MediaItem): z.infer<typeof item> {
  return { id, name, bytes, alt, url: width === null ? null : mediaUrl(id), width, height };
}

async function find(id: string): Promise<z.infer<typeof item> | undefined> {
  const stored = await findMedia(id);
  return stored && mediaJson(stored);
}

export const mediaRoutes = [
  adminRoute({
    method: 'GET',
    path: '/media',
    tag,
    summary: 'List pictures and files, oldest first',
    scope: 'media:read',
    query: pageQuery(z.tuple([z.int(), z.uuid()])).extend({
      q: z.string().max(200).optional().describe('Text in its name or description'),
    }),
    answer: pageOf(item, 'MediaPage'),
    async handle({ query: { cursor, limit, q } }) {
      const rows = await listMediaAfter(cursor, limit + 1, q);
      const { items, next } = toPage(rows, limit, (row) => [row.addedAt, row.item.id]);
      return ok({ items: items.map((row) => mediaJson(row.item)), next });
    },
  }),
  adminRoute({
    method: 'POST',
    path: '/media',
    tag,
    summary: 'Upload a picture or a file',
    scope: pictureEditors,
    query: z.object({
      kind: z
        .enum(['picture', 'file'])
        .default('picture')
        .describe('A file is kept unchanged, for a download'),
    }),
    body: fileBody,
    answer: item,
    async handle({ query, body }) {
      const saved = await (query.kind === 'file' ? saveFile : savePicture)(body);
      return saved.ok ? ok(mediaJson(saved.value)) : fail(saved.problem.code, saved.problem.detail, 'file');
    },
  }),
  ...recordRoutes({
    path: '/media/{id}',
    tag,
    area: 'media',
    noun: 'picture or file',
    // The stored files are named by the id as PostgreSQL writes it.
    id: z.uuid().toLowerCase(),
    answer: item,
    changes: z.strictObject({ alt: typedLine(undefined, 1_000) }).meta({ id: 'MediaChanges' }),
    find,
    lock: lockMedia,
    save: async ({ id, alt }) => ok(await updateAltText(id, alt)),
    remove: deleteMedia,
    removal: 'It is refused if anything uses it, or any version did.',
  }),
];
