import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { SharedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { organisationUrl, type Entity } from '@/domain/customers/entity';
import { SavedOrderCard } from '../saved-orders/saved-order-list';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { rich } from '../words/rich';

interface OrganisationViewProps {
  members: string[];
  savedOrders: SharedOrder[];
  /** The timeline, with its form. */
  children: ReactNode;
}

export function OrganisationView({ members, savedOrders, children }: OrganisationViewProps): ReactNode {
  const t = useTranslator();
  return (
    <div className="space-y-8">
      <h2 className="mb-4 text-2xl">{t('organisation.sharedSavedOrders')}</h2>
      {savedOrders.length === 0 ? (
        <p className="rounded-2xl bg-sand p-5">
          {rich(t, 'organisation.noSavedOrdersAreSharedHereYet', {
            link: (text) => (
              <Link href="/saved-orders" className="link">
                {text}
              </Link>
            ),
          })}
        </p>
      ) : (
        <ul aria-label={t('organisation.sharedSavedOrders')} className="space-y-4">
          {savedOrders.map((saved) => (
            <SavedOrderCard
              key={saved.id}
              {...saved}
              note={t('organisation.sharedByName', { name: saved.owner })}
            />
          ))}
        </ul>
      )}
      <div className="grid items-start gap-6 md:grid-cols-[minmax(0,1fr)_16rem]">
        <Card heading={t('organisation.noticeboard')} intro={t('organisation.whoCanReadThis')}>
          {children}
        </Card>
        <Card heading={t('organisation.members')}>
          <ul className="space-y-1">
            {members.map((name, index) => (
              <li key={index}>{name}</li>
            ))}
          </ul>
          <p className="mt-4 text-sm text-muted">
            {rich(t, 'organisation.askUsToAddOrRemoveSomeone', {
              link: (text) => (
                <Link href="/contact" className="link">
                  {text}
                </Link>
              ),
            })}
          </p>
        </Card>
      </div>
    </div>
  );
}

/** For the list of one's own saved orders. */
export function ColleaguesPointer({ organisations }: { organisations: Entity[] }): ReactNode {
  const t = useTranslator();
  return organisations.map((organisation) => (
    <p key={organisation.id} className="mb-4 text-muted">
      {rich(t, 'organisation.seeWhatColleaguesShared', {
        name: organisation.name,
        link: (text) => (
          <Link href={organisationUrl(organisation)} className="link">
            {text}
          </Link>
        ),
      })}
    </p>
  ));
}
