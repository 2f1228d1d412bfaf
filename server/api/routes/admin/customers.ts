import { z } from 'zod';
import { addOrganisation, addPerson, renameEntity } from '@/db/repositories/customers/edit-customers';
import {
  findCustomerDetails,
  listUpdatedCustomers,
  lockCustomer,
} from '@/db/repositories/integrations/api-lists';
import { entityName, newPerson } from '@/domain/customers/entity';
import { fail, ok, type Result } from '@/domain/shared/result';
import { adminRoute } from '../../admin/admin-route';
import { pageOf, rowIdText, toUpdatedPage, updated, updatedQuery } from '../../admin/pages';
import { jsonBody } from '../../bodies';
import { vatNumberRoutes } from './vat-numbers';

const tag = 'Customers';
const kind = z.enum(['person', 'organisation']);
const params = z.object({ id: rowIdText });

const customer = z
  .object({
    id: z.int(),
    kind,
    name: z.string(),
    email: z.string().nullable().describe('Null for an organisation'),
  })
  .meta({ id: 'Customer' });

const newCustomer = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('person').optional(), ...newPerson.shape }).meta({ id: 'NewPerson' }),
    z.strictObject({ kind: z.literal('organisation'), ...entityName.shape }).meta({ id: 'NewOrganisation' }),
  ])
  .meta({ id: 'NewCustomer' });

async function read(id: number): Promise<Result<z.input<typeof customer>>> {
  const [found] = await findCustomerDetails([id]);
  return found ? ok(found) : fail('not-found', 'There is no such customer.');
}

export const customerRoutes = [
  adminRoute({
    method: 'GET',
    path: '/customers',
    tag,
    summary: 'List or search people and organisations',
    scope: 'customers:read',
    query: updatedQuery.extend({
      q: z.string().max(300).optional().describe('A part of a name or an e-mail address'),
      kind: kind.optional(),
    }),
    answer: pageOf(customer.extend(updated).meta({ id: 'ListedCustomer' }), 'CustomerPage'),
    handle: async ({ query }) =>
      ok(
        await toUpdatedPage(await listUpdatedCustomers(query), async (ids) =>
          (await findCustomerDetails(ids)).map((found) => [found.id, found] as const),
        ),
      ),
  }),
  adminRoute({
    method: 'POST',
    path: '/customers',
    tag,
    summary: 'Add a person or an organisation',
    description:
      'One e-mail address is one person. If it is known already, the answer is that person, unchanged.',
    scope: 'customers:write',
    body: jsonBody(newCustomer),
    answer: customer,
    about: ({ id }) => [`customer:${id}`],
    handle: async ({ caller, body }) =>
      read(
        await (body.kind === 'organisation' ? addOrganisation(body.name, caller) : addPerson(body, caller)),
      ),
  }),
  adminRoute({
    method: 'GET',
    path: '/customers/{id}',
    tag,
    summary: 'Read a customer',
    scope: 'customers:read',
    params,
    answer: customer,
    handle: ({ params: { id } }) => read(id),
  }),
  adminRoute({
    method: 'PATCH',
    path: '/customers/{id}',
    tag,
    summary: 'Rename a customer',
    scope: 'customers:write',
    params,
    body: jsonBody(z.strictObject(entityName.shape).meta({ id: 'CustomerChanges' })),
    answer: customer,
    async current({ params: { id } }) {
      await lockCustomer(id);
      return read(id);
    },
    async handle({ caller, params: { id }, body }) {
      await renameEntity(id, body.name, caller);
      return read(id);
    },
  }),
  ...vatNumberRoutes,
];
