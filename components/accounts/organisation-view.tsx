import type { ReactNode } from 'react';
import type { SharedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { organisationUrl, type Entity } from '@/domain/customers/entity';
import { SavedOrderCard } from '../saved-orders/saved-order-list';
import { Card } from '../ui/card';
import { Link } from '../ui/link';

interface OrganisationViewProps {
  members: string[];
  savedOrders: SharedOrder[];
  /** The timeline, with its form. */
  children: ReactNode;
}

export function OrganisationView({ members, savedOrders, children }: OrganisationViewProps): ReactNode {
  return (
    <div className="space-y-8">
      <h2 className="mb-4 text-2xl">Shared saved orders</h2>
      {savedOrders.length === 0 ? (
        <p className="rounded-2xl bg-sand p-5">
          No saved orders are shared here yet. Open one of{' '}
          <Link href="/saved-orders" className="link">
            yours
          </Link>{' '}
          to share it with your colleagues.
        </p>
      ) : (
        <ul aria-label="Shared saved orders" className="space-y-4">
          {savedOrders.map((saved) => (
            <SavedOrderCard key={saved.id} {...saved} note={`Shared by ${saved.owner}`} />
          ))}
        </ul>
      )}
      <div className="grid items-start gap-6 md:grid-cols-[minmax(0,1fr)_16rem]">
        <Card heading="Noticeboard" intro="Your colleagues and the workshop can read this.">
          {children}
        </Card>
        <Card heading="Members">
          <ul className="space-y-1">
            {members.map((name, index) => (
              <li key={index}>{name}</li>
            ))}
          </ul>
          <p className="mt-4 text-sm text-muted">
            <Link href="/contact" className="link">
              Ask us
            </Link>{' '}
            to add or remove someone.
          </p>
        </Card>
      </div>
    </div>
  );
}

/** For the list of one's own saved orders. */
export function ColleaguesPointer({ organisations }: { organisations: Entity[] }): ReactNode {
  return organisations.map((organisation) => (
    <p key={organisation.id} className="mb-4 text-muted">
      See also{' '}
      <Link href={organisationUrl(organisation)} className="link">
        what your colleagues at {organisation.name} have shared
      </Link>
      .
    </p>
  ));
}
