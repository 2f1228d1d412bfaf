import type { ReactNode } from 'react';
import { smtpPresets, type MailAccount } from '@/domain/mail/mail-server';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Link } from '../../ui/link';
import { Notice } from '../../ui/notice';
import { FormFooter } from '../ui/form-footer';
import { AccountFields } from './account-fields';

function TestRecipient({ email }: { email: string }): ReactNode {
  return <FormText label="Send a test to" name="testTo" type="email" defaultValue={email} />;
}

interface FixedMailServerCardProps {
  host: string;
  from: string;
  testTo: string;
  test: FormAction;
}

/** For a shop whose operator has set SMTP_URL. */
export function FixedMailServerCard({ host, from, testTo, test }: FixedMailServerCardProps): ReactNode {
  return (
    <Card
      heading={
        <>
          Sending mail <Badge tone="good">Set on the server</Badge>
        </>
      }
      intro={`Mail goes through ${host}, from ${from}. The server’s own settings, SMTP_URL and MAIL_FROM, decide this. Remove SMTP_URL there to choose a mail server here.`}
    >
      <ActionForm action={test} className="grid gap-4 wrap-anywhere sm:grid-cols-2">
        <TestRecipient email={testTo} />
        <FormMessages className="col-span-full" />
        <div className="col-span-full">
          <Submit look="secondary">Send a test message</Submit>
        </div>
      </ActionForm>
    </Card>
  );
}

interface MailServerCardProps {
  saved?: MailAccount & { savedAt: Date; fromAddress: string };
  /** Why the saved server cannot be used. */
  problem?: string;
  /** The address in MAIL_FROM. */
  fixedFrom?: string;
  /** How many messages wait for a server. */
  waiting: number;
  testTo: string;
  save: FormAction;
}

export function MailServerCard(props: MailServerCardProps): ReactNode {
  const { saved, problem, fixedFrom, waiting, testTo, save } = props;
  const badge = saved && !problem ? <Badge tone="good">Connected</Badge> : <Badge>Not connected</Badge>;
  return (
    <Card
      heading={<>Sending mail {badge}</>}
      intro="The shop sends confirmations and replies through your e-mail provider, which lists these details under “SMTP” or “outgoing mail”."
    >
      {problem && (
        <Notice tone="bad" className="mb-4">
          {problem}
        </Notice>
      )}
      {waiting > 0 && (
        <Notice tone="info" className="mb-4">
          Saving sends the {plural(waiting, 'message')} in the{' '}
          <Link href="/admin/outbox" className="underline">
            outbox
          </Link>
          . Discard any trial messages first.
        </Notice>
      )}
      <ActionForm action={save} className="grid items-start gap-4 wrap-anywhere sm:grid-cols-2">
        <AccountFields saved={saved} presets={smtpPresets} port={465} />
        <FormText
          label="Send from"
          help={
            fixedFrom
              ? 'MAIL_FROM on the server decides this.'
              : 'An address that this account may send from.'
          }
          name="fromAddress"
          type="email"
          defaultValue={fixedFrom ?? saved?.fromAddress}
          readOnly={Boolean(fixedFrom)}
        />
        <TestRecipient email={testTo} />
        <FormFooter label="Save" deletes={saved && 'the mail server'}>
          <Submit look="secondary" name="test" value="true">
            Send a test message
          </Submit>
        </FormFooter>
      </ActionForm>
    </Card>
  );
}
