import type { ReactNode } from 'react';
import type { Customer, Relation } from '@/db/repositories/customers/find-customers';
import { adminCustomerUrl, relationshipKinds, type Entity } from '@/domain/customers/entity';
import { ActionForm, FormMessages, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';
import { RowLink } from '../ui/table';

export type RelationActions = Record<'addMember' | 'relate' | 'unrelate', FormAction>;

const kinds = Object.entries(relationshipKinds);

interface RelationListProps {
  relations: Relation[];
  ends: (other: number) => { fromId: number; toId: number };
  unrelate: FormAction;
}

function RelationList({ relations, ends, unrelate }: RelationListProps): ReactNode {
  if (relations.length === 0) return <p className="text-muted">None yet.</p>;
  return (
    <ul className="divide-y border-y">
      {relations.map((other) => (
        <li key={other.id} className="flex items-center justify-between gap-3 py-1.5">
          <span className="min-w-0">
            <RowLink href={adminCustomerUrl(other)}>{other.name}</RowLink>{' '}
            <span className="block text-xs text-muted">
              {[relationshipKinds[other.relationship], other.email].filter(Boolean).join(' · ')}
            </span>
          </span>
          <ActionForm action={unrelate} values={ends(other.id)} className="shrink-0">
            <Submit look="quiet" aria-label={`Remove ${other.name}`}>
              Remove
            </Submit>
          </ActionForm>
        </li>
      ))}
    </ul>
  );
}

export function MembersCard({
  id,
  members,
  actions,
}: {
  id: number;
  members: Relation[];
  actions: RelationActions;
}): ReactNode {
  return (
    <Card
      heading="Members"
      intro="Each sees the shared saved orders and the noticeboard once they have an account."
    >
      <RelationList
        relations={members}
        ends={(fromId) => ({ fromId, toId: id })}
        unrelate={actions.unrelate}
      />
      <ActionForm action={actions.addMember} values={{ id }} resets>
        <Disclosure label="Add a member">
          <FormText
            label="Member’s name"
            help="Someone already known keeps the name that they have."
            name="name"
          />
          <FormText label="E-mail" name="email" type="email" />
          <FormSelect label="Relationship" name="kind" choices={kinds} />
          <FormMessages />
          <Submit>Add member</Submit>
        </Disclosure>
      </ActionForm>
    </Card>
  );
}

export function BelongsToCard({
  customer,
  organisations,
  actions,
}: {
  customer: Customer;
  organisations: Entity[];
  actions: RelationActions;
}): ReactNode {
  const { id, kind, belongsTo } = customer;
  const others = organisations.filter((each) => each.id !== id);
  if (others.length === 0) return null;
  return (
    <Card heading={kind === 'person' ? 'Organisations' : 'Buys for'}>
      <RelationList
        relations={belongsTo}
        ends={(toId) => ({ fromId: id, toId })}
        unrelate={actions.unrelate}
      />
      <ActionForm action={actions.relate} values={{ id, kind: kind === 'person' ? undefined : 'buys-for' }}>
        <Disclosure label="Link to an organisation">
          {kind === 'person' && <FormSelect label="Relationship" name="kind" choices={kinds} />}
          <FormSelect
            label="Organisation"
            name="toId"
            choices={others.map((each) => [String(each.id), each.name])}
          />
          <FormMessages />
          <Submit>Link</Submit>
        </Disclosure>
      </ActionForm>
    </Card>
  );
}
