import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { ActionForm, FormArea, FormCheck, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Notice } from '../../ui/notice';
import { FormFooter } from '../ui/form-footer';

export function TestCardCard({ end }: { end: FormAction }): ReactNode {
  return (
    <Card
      heading="The demo’s test card"
      intro="It marks orders paid without taking money. It is offered only while the shop can be reached from its own machine alone, and goes for good once you connect Stripe or give your bank details."
    >
      <ActionForm action={end}>
        <Submit look="secondary">Turn it off for good</Submit>
      </ActionForm>
    </Card>
  );
}

interface StripeCardProps {
  connected?: { live: boolean; keyEnd: string };
  webhook: { url: string; events: string[] };
  /** What a restricted key needs. */
  permissions?: string[];
  problems?: string[];
  save: FormAction;
}

export function StripeCard({
  connected,
  webhook,
  permissions,
  problems = [],
  save,
}: StripeCardProps): ReactNode {
  const badge = connected ? (
    <Badge tone={connected.live ? 'good' : 'warn'}>{connected.live ? 'Live' : 'Test mode'}</Badge>
  ) : (
    <Badge>Not connected</Badge>
  );
  return (
    <Card
      heading={<>Cards, through Stripe {badge}</>}
      intro={
        connected
          ? `Connected with the key that ends ${connected.keyEnd}. To replace it, enter both again.`
          : 'Shoppers pay on Stripe’s own page, so no card number reaches this shop.'
      }
    >
      {problems.map((problem) => (
        <Notice key={problem} tone="bad" className="mb-4 wrap-anywhere">
          {problem}
        </Notice>
      ))}
      <ol className="mb-4 list-decimal space-y-2 pl-5">
        <li>
          In Stripe’s dashboard, add a webhook endpoint at{' '}
          <code className="font-semibold wrap-anywhere">{webhook.url}</code> for these events:
          <span className="mt-1 block wrap-anywhere text-muted">{webhook.events.join(', ')}</span>
        </li>
        <li>
          Copy its signing secret, and your secret API key, into these fields. They are stored encrypted.
          {permissions && (
            <span className="mt-1 block text-muted">A restricted key needs {permissions.join(', ')}.</span>
          )}
        </li>
      </ol>
      <ActionForm action={save} resets className="grid items-start gap-4 sm:grid-cols-2">
        <FormText label="Secret key" name="secretKey" type="password" autoComplete="off" placeholder="sk_…" />
        <FormText
          label="Signing secret"
          name="webhookSecret"
          type="password"
          autoComplete="off"
          placeholder="whsec_…"
        />
        <FormFooter
          label={connected ? 'Replace the keys' : 'Connect Stripe'}
          deletes={connected && 'the connection'}
        />
      </ActionForm>
    </Card>
  );
}

export function BankTransferCard({ shop, save }: { shop: Shop; save: FormAction }): ReactNode {
  return (
    <Card
      heading="Bank transfer"
      intro="The order waits, holding its stock, until you record that the money has arrived."
    >
      <ActionForm action={save} className="grid gap-4">
        <FormCheck label="Offer bank transfer" name="bankTransfer" defaultChecked={shop.bankTransfer} />
        <FormArea
          label="Bank details"
          help="Shown to a shopper once they have ordered."
          name="bankDetails"
          defaultValue={shop.bankDetails}
        />
        <FormFooter label="Save" />
      </ActionForm>
    </Card>
  );
}
