import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { getTranslator } from '@/app/translator';
import { requireSession } from '@/app/viewer';
import { SecondFactorCard } from '@/components/accounts/second-factor-card';
import { LinkedProvidersCard, SignInsCard } from '@/components/accounts/sign-in-cards';
import { listLinkedProviders } from '@/db/repositories/accounts/identities';
import { listSignIns } from '@/db/repositories/accounts/sessions';
import { SECURITY_PATH } from '@/domain/accounts/second-factor';
import { message } from '@/domain/shared/phrase';
import { describeSecondFactor } from '@/services/accounts/change-second-factor';
import { findProof } from '@/services/accounts/check-password';
import { privatePage } from '../../metadata';
import { AccountPage } from '../account-page';
import { endOtherSignInsAction, endSignInAction, secondFactorAction, unlinkProviderAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('account.security'));

export default async function SecurityPage(): Promise<ReactNode> {
  const t = await getTranslator();
  const session = await requireSession(SECURITY_PATH);
  const { user, token } = session;
  const shop = await currentShop();
  const [factor, signIns, linked] = await Promise.all([
    describeSecondFactor(session, shop.name),
    listSignIns(user.id, token),
    listLinkedProviders(user.id),
  ]);
  return (
    <AccountPage user={user} heading={t('account.security')}>
      <div className="max-w-2xl space-y-6">
        {factor && (
          <SecondFactorCard state={factor} proof={await findProof(session)} change={secondFactorAction} />
        )}
        <SignInsCard signIns={signIns} end={endSignInAction} endOthers={endOtherSignInsAction} />
        {linked.length > 0 && <LinkedProvidersCard linked={linked} unlink={unlinkProviderAction} />}
      </div>
    </AccountPage>
  );
}
