import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryValue, type ParamProps, type QueryProps } from '@/app/page-props';
import { deleteEntryAction, postEntryAction } from '@/app/timeline-actions';
import { getTranslator } from '@/app/translator';
import { requireUser } from '@/app/viewer';
import { OrganisationView } from '@/components/accounts/organisation-view';
import { PostForm } from '@/components/customers/post-form';
import { TimelineView } from '@/components/customers/timeline-view';
import { listColleagues, listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { listMemberTimeline } from '@/db/repositories/customers/timeline';
import { listOrganisationOrders } from '@/db/repositories/saved-orders/saved-orders';
import { organisationUrl } from '@/domain/customers/entity';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { privatePage } from '../../../metadata';
import { AccountPage } from '../../account-page';

export const generateMetadata = privatePage(message('organisation.yourOrganisation'));

export default async function OrganisationPage(props: ParamProps<'id'> & QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const id = readId((await props.params).id);
  const user = await requireUser(organisationUrl({ id }));
  const { name } = (await listOrganisationsOf(user.id)).find((each) => each.id === id) ?? notFound();
  const [members, savedOrders, timeline] = await Promise.all([
    listColleagues(user.id, id),
    listOrganisationOrders(user.id, id, currentAudience().language),
    listMemberTimeline(user.id, id, { before: await queryValue(props, 'before') }),
  ]);
  return (
    <AccountPage user={user} heading={name}>
      <OrganisationView members={members} savedOrders={savedOrders}>
        <PostForm entityId={id} label={t('organisation.writeToYourColleagues')} post={postEntryAction}>
          <input type="hidden" name="forMembers" value="true" />
        </PostForm>
        <TimelineView timeline={timeline} pageId={id} remove={deleteEntryAction} />
      </OrganisationView>
    </AccountPage>
  );
}
