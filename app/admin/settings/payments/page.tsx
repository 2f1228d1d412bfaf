import type { ReactNode } from 'react';
import { currentShop } from '@/app/current-shop';
import { requirePermission } from '@/app/viewer';
import { DaysToPayCard } from '@/components/admin/payments/days-to-pay-card';
import { BankTransferCard, StripeCard, TestCardCard } from '@/components/admin/payments/payment-cards';
import { PluginCards } from '@/components/admin/plugins/plugin-cards';
import { SettingsPage } from '@/components/admin/settings/settings-page';
import { absoluteUrl } from '@/infrastructure/environment';
import { describeOffer, offeredMethods } from '@/services/payments/methods';
import { findStripeKeys, isLive } from '@/services/payments/stripe/account';
import { PERMISSIONS } from '@/services/payments/stripe/permissions';
import { listStripeProblems } from '@/services/payments/stripe/problems';
import { WEBHOOK_EVENTS, WEBHOOK_PATH } from '@/services/payments/stripe/webhook';
import { viewPlugins } from '@/services/plugins/view-settings';
import {
  endTestCardAction,
  saveBankTransferAction,
  saveDaysToPayAction,
  savePaymentPluginAction,
  saveStripeAction,
} from './actions';

export const metadata = { title: 'Payments' };

export default async function PaymentsPage(): Promise<ReactNode> {
  const user = await requirePermission('settings:read', '/admin/settings/payments');
  const [shop, keys, methods] = await Promise.all([currentShop(), findStripeKeys(), offeredMethods()]);
  const isPaidInAdvance = methods.some((method) => describeOffer(method).paid === 'in-advance');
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
      {isPaidInAdvance && <DaysToPayCard daysToPay={shop.daysToPay} save={saveDaysToPayAction} />}
      <PluginCards
        views={await viewPlugins('payment')}
        use="Offer it to shoppers"
        currency={shop.currency}
        save={savePaymentPluginAction}
      />
    </SettingsPage>
  );
}
