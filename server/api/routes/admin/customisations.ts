import { z } from 'zod';
import {
  findLibraryType,
  listLibraryAfter,
  type LibraryType,
} from '@/db/repositories/customisations/library';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { libraryEdit, newType } from '@/domain/customisations/library-edit';
import { found } from '@/domain/shared/found';
import { ok, type Result } from '@/domain/shared/result';
import { addLibraryType } from '@/services/customisations/add-library-type';
import { editLibrary } from '@/services/customisations/edit-library';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, pageQuery, rowId, rowIdText, toPage } from '../../admin/pages';
import { jsonBody } from '../../bodies';

const tag = 'Customisations';
const params = z.object({ id: rowIdText });
const edit = jsonBody(libraryEdit.meta({ id: 'CustomisationEdit' }));

const entry = z.object({
  id: z.int(),
  key: z.string(),
  label: z.string(),
  retired: z.boolean(),
  products: z
    .int()
    .optional()
    .describe('How many products offer it now. A very large number is not counted to its end'),
});

const customisation = entry
  .extend({
    kind: newType.shape.kind,
    unit: z.string().optional(),
    values: z.array(entry.extend({ swatch: z.string().optional() }).meta({ id: 'CustomisationValue' })),
    deleted: z.literal(true).optional().describe('Retiring deleted it, since no product had ever offered it'),
  })
  .meta({ id: 'Customisation' });

const impact = z
  .object({
    changes: z.array(z.string()),
    warnings: z.array(z.string()).optional(),
    products: z.int(),
    baskets: z.int(),
    savedOrders: z.int(),
  })
  .meta({ id: 'Impact' });

async function read(id: number): Promise<Result<LibraryType>> {
  return found(await findLibraryType(id), 'customisation');
}

export const customisationRoutes = [
  adminRoute({
    method: 'GET',
    path: '/customisations',
    tag,
    summary: 'List the library’s options, with their values',
    scope: 'customisations:read',
    query: pageQuery(rowId),
    answer: pageOf(customisation, 'CustomisationPage'),
    handle: async ({ query: { cursor = 0, limit } }) =>
      ok(toPage(await listLibraryAfter(cursor, limit + 1), limit, ({ id }) => id)),
  }),
  adminRoute({
    method: 'POST',
    path: '/customisations',
    tag,
    summary: 'Add an option to the library',
    scope: 'customisations:write',
    body: jsonBody(newType.strict().meta({ id: 'NewCustomisation' })),
    answer: customisation,
    async handle({ caller, body }) {
      const added = await addLibraryType(caller, body);
      return added.ok ? read(added.value) : added;
    },
  }),
  adminRoute({
    method: 'GET',
    path: '/customisations/{id}',
    tag,
    summary: 'Read an option, with how many products offer each value',
    scope: 'customisations:read',
    params,
    answer: customisation,
    handle: ({ params }) => read(params.id),
  }),
  adminRoute({
    method: 'POST',
    path: '/customisations/{id}/previews',
    tag,
    summary: 'See what an edit would affect',
    description: 'The edit is made and rolled back, so it is refused whenever the real one would be.',
    scope: 'customisations:write',
    params,
    body: edit,
    answer: impact,
    handle: ({ caller, params, body }) => editLibrary({ ...caller, confirmed: false }, params.id, body),
  }),
  adminRoute({
    method: 'POST',
    path: '/customisations/{id}/edits',
    tag,
    summary: 'Edit an option or one of its values, on every product',
    scope: 'customisations:write',
    params,
    body: edit,
    answer: customisation,
    async current({ params }, tx) {
      await lockCatalogue(tx);
      return read(params.id);
    },
    async handle({ caller, params, body }) {
      const before = await read(params.id);
      if (!before.ok) return before;
      const edited = await editLibrary({ ...caller, confirmed: true }, params.id, body);
      if (!edited.ok) return edited;
      return ok(
        (await findLibraryType(params.id)) ?? { ...before.value, retired: true, deleted: true as const },
      );
    },
  }),
];
