import { z } from 'zod';
import type { VatRegistration } from '@/db/repositories/customers/vat-numbers';
import { lockCustomer } from '@/db/repositories/integrations/api-lists';
import { vatNumberForm } from '@/domain/customers/entity';
import { ok, type Result } from '@/domain/shared/result';
import { readVatRegistration, saveVatNumber } from '@/services/customers/save-vat-number';
import { adminRoute } from '../../admin/admin-route';
import { instantText, rowIdText } from '../../admin/pages';
import { jsonBody } from '../../bodies';

const registration = z
  .object({
    vatNumber: z.string(),
    approvedAt: instantText.nullable().describe('Null unless it is approved'),
    approvedBy: z.string().nullable().describe('The member of staff or the API key'),
  })
  .meta({ id: 'VatNumber' });

const changes = z
  .strictObject({
    vatNumber: vatNumberForm.shape.vatNumber,
    approved: z
      .boolean()
      .optional()
      .describe('True also needs tax:write. When absent, only a changed number loses its approval.'),
  })
  .meta({ id: 'VatNumberChanges' });

const ofNumber = {
  path: '/customers/{id}/vat-number',
  tag: 'Customers',
  params: z.object({ id: rowIdText }),
  answer: registration,
};

function toJson(found: Result<VatRegistration>): Result<z.input<typeof registration>> {
  return found.ok ? ok({ ...found.value, approvedAt: found.value.approvedAt?.toISOString() ?? null }) : found;
}

export const vatNumberRoutes = [
  adminRoute({
    ...ofNumber,
    method: 'GET',
    summary: 'Read an organisation’s VAT number, and who approved it',
    scope: 'customers:read',
    handle: async ({ params: { id } }) => toJson(await readVatRegistration(id)),
  }),
  adminRoute({
    ...ofNumber,
    method: 'PUT',
    summary: 'Set or approve an organisation’s VAT number',
    scope: 'customers:write',
    body: jsonBody(changes),
    async current({ params: { id } }) {
      await lockCustomer(id);
      return toJson(await readVatRegistration(id));
    },
    handle: async ({ caller, params: { id }, body }) => toJson(await saveVatNumber(caller, id, body)),
  }),
];
