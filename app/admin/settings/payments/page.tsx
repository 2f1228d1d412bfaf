import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { DaysToPayCard } from '@/components/admin/payments/days-to-pay-card';
import { BankTransferCard, StripeCard, TestCardCard } from '@/components/admin/payments/payment-cards';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { absoluteUrl } from '@/infrastructure/environment';
import { findStripeKeys, isLive } from '@/services/payments/stripe/account';
import { PERMISSIONS } from '@/services/payments/stripe/permissions';
import { listStripeProblems } from '@/services/payments/stripe/problems';
import { WEBHOOK_EVENTS, WEBHOOK_PATH } from '@/services/payments/stripe/webhook';
import { endTestCardAction, saveBankTransferAction, saveDaysToPayAction, saveStripeAction } from './actions';

export const metadata = { title: 'Payments' };

export default async function PaymentsPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/payments');
  const [shop, keys] = await Promise.all([currentShop(), findStripeKeys()]);
  return (
    <SettingsPage user={user} area="settings">
      {shop.testCard && <TestCardCard end={endTestCardAction} />}
      <StripeCard
        connected={keys && { live: isLive(keys), keyEnd: keys.secretKey.slice(-4) }}
        webhook={{ url: absoluteUrl(WEBHOOK_PATH), events: WEBHOOK_EVENTS }}
        permissions={PERMISSIONS}
        problems={await listStripeProblems()}
        save={saveStripeAction}
      />
      <BankTransferCard shop={shop} save={saveBankTransferAction} />
      {shop.bankTransfer && <DaysToPayCard daysToPay={shop.daysToPay} save={saveDaysToPayAction} />}
    </SettingsPage>
  );
}
