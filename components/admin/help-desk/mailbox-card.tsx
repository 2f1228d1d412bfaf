import type { ReactNode } from 'react';
import type { SavedMailbox } from '@/db/repositories/help-desk/mailbox';
import type { QueuedMessage } from '@/db/repositories/help-desk/mailbox-queue';
import type { Shop } from '@/db/schema/settings';
import { backlogs, imapPresets } from '@/domain/help-desk/mailbox';
import { formatInstant } from '@/domain/shared/dates';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormSelect, FormText, Submit } from '../../ui/action-form';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { Notice } from '../../ui/notice';
import { AccountFields } from '../mail/account-fields';
import { FormFooter } from '../ui/form-footer';

interface LastCheckProps {
  saved: SavedMailbox;
  unfiled: QueuedMessage[];
  shop: Shop;
}

function LastCheck({ saved: { checkedAt, problem, filed }, unfiled, shop }: LastCheckProps): ReactNode {
  const time = checkedAt && formatInstant(checkedAt, shop);
  return (
    <div className="mb-4 space-y-3 wrap-anywhere">
      {problem ? (
        <Notice tone="bad">
          The check on {time} failed. {problem}
        </Notice>
      ) : (
        <Notice tone="good">
          {time
            ? `Last checked on ${time}. It has collected ${plural(filed, 'message')} so far.`
            : 'The first check starts in a few seconds.'}
        </Notice>
      )}
      {unfiled.length > 0 && (
        <Notice tone="info">
          These did not reach the help desk, so read them in the mailbox itself:
          <ul className="mt-1 list-disc pl-5">
            {unfiled.map((message) => (
              <li key={message.id}>
                {formatInstant(message.arrivedAt, shop)}: {message.problem}
                {message.nextTryAt && ' (It will be tried again.)'}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </div>
  );
}

interface MailboxCardProps extends Omit<LastCheckProps, 'saved'> {
  saved?: SavedMailbox;
  save: FormAction;
}

function MailboxBadge({ saved }: Pick<MailboxCardProps, 'saved'>): ReactNode {
  if (!saved) return <Badge>Not connected</Badge>;
  return saved.problem ? <Badge tone="bad">Not working</Badge> : <Badge tone="good">Connected</Badge>;
}

export function MailboxCard({ saved, unfiled, shop, save }: MailboxCardProps): ReactNode {
  return (
    <Card
      heading={
        <>
          Collecting mail <MailboxBadge saved={saved} />
        </>
      }
      intro="Each minute, the help desk copies new mail from a mailbox, and changes nothing there. All help desk staff can read it, so use a mailbox that only customers write to. Your provider lists these details under “IMAP”."
    >
      {saved && <LastCheck saved={saved} unfiled={unfiled} shop={shop} />}
      <ActionForm action={save} className="grid items-start gap-4 wrap-anywhere sm:grid-cols-2">
        <AccountFields saved={saved} presets={imapPresets} port={993} />
        <FormText label="Folder" name="folder" defaultValue={saved?.folder ?? 'INBOX'} />
        {!saved && <FormSelect label="Start with" name="backlogDays" choices={Object.entries(backlogs)} />}
        <FormFooter label="Save" deletes={saved && 'the connection'}>
          <Submit look="secondary" name="test" value="true">
            Test the connection
          </Submit>
        </FormFooter>
      </ActionForm>
    </Card>
  );
}
