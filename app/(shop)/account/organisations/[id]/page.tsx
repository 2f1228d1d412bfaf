import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { deleteEntryAction, postEntryAction } from '@/app/timeline-actions';
import { requireUser } from '@/app/viewer';
import { OrganisationView } from '@/components/accounts/organisation-view';
import { PostForm } from '@/components/customers/post-form';
import { TimelineView } from '@/components/customers/timeline-view';
import { listColleagues, listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { listMemberTimeline } from '@/db/repositories/customers/timeline';
import { listOrganisationOrders } from '@/db/repositories/saved-orders/saved-orders';
import { organisationUrl } from '@/domain/customers/entity';
import { readId } from '@/domain/shared/ids';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { privateMetadata } from '../../../metadata';
import { AccountPage } from '../../account-page';

export const metadata = privateMetadata('Your organisation');

export default async function OrganisationPage(props: ParamProps<'id'> & QueryProps): Promise<ReactNode> {
  const id = readId((await props.params).id);
  const user = await requireUser(organisationUrl({ id }));
  const { name } = (await listOrganisationsOf(user.id)).find((each) => each.id === id) ?? notFound();
  const [members, savedOrders, timeline, shop] = await Promise.all([
    listColleagues(user.id, id),
    listOrganisationOrders(user.id, id, currentAudience().language),
    listMemberTimeline(user.id, id, { before: await queryValue(props, 'before') }),
    currentShop(),
  ]);
  return (
    <AccountPage user={user} heading={name}>
      <OrganisationView members={members} savedOrders={savedOrders}>
        <PostForm entityId={id} label="Write to your colleagues" post={postEntryAction}>
          <input type="hidden" name="forMembers" value="true" />
        </PostForm>
        <TimelineView timeline={timeline} shop={shop} pageId={id} remove={deleteEntryAction} />
      </OrganisationView>
    </AccountPage>
  );
}
