import { z } from 'zod';
import { readId } from '../shared/ids';
import { email, typedCode, typedLine } from '../shared/typed-text';

export type EntityKind = 'person' | 'organisation';

export interface Entity {
  id: number;
  kind: EntityKind;
  name: string;
}

/**
 * Either relationship makes a person a member of the organisation. An organisation that buys for another does not
 * become its member.
 */
export const relationshipKinds = { 'works-at': 'Works at', 'buys-for': 'Buys for' } as const;

export type RelationshipKind = keyof typeof relationshipKinds;

const name = typedLine('Enter a name.', 100);
const kind = z.enum(['works-at', 'buys-for'], 'Choose how they are related.');

export const entityName = z.object({ name });
export const newPerson = z.object({ name, email });
export const newMember = z.object({ name, email, kind });
export const vatNumberForm = z.object({
  vatNumber: typedCode(undefined, 60),
  approved: z.stringbool().optional(),
});
export const newRelationship = z.object({
  toId: z.string('Choose an organisation.').transform(readId),
  kind,
});

export function adminCustomerUrl({ id }: { id: number }): string {
  return `/admin/customers/${id}`;
}

export function organisationUrl({ id }: { id: number }): string {
  return `/account/organisations/${id}`;
}
