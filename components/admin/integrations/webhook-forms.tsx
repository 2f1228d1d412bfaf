import type { ReactNode } from 'react';
import { can, type PermissionHolder } from '@/domain/access/actor';
import { eventAreas } from '@/domain/events/event';
import { canManage, receiverName, type Webhook } from '@/domain/integrations/webhook';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { Disclosure } from '../../ui/disclosure';
import type { FormAction } from '../../ui/form-state';
import { ShownOnce } from '../ui/shown-once';
import { EventFields } from './event-fields';

type Actions<Name extends string> = Record<Name, FormAction>;

function WebhookFields({ user, webhook }: { user: PermissionHolder; webhook?: Webhook }): ReactNode {
  return (
    <>
      <FormText
        label="Address"
        name="url"
        type="url"
        defaultValue={webhook?.url ?? ''}
        help="Use one that starts with https, since events can hold customers’ details."
      />
      <FormText
        label="Name"
        name="description"
        required={false}
        aside="Optional"
        defaultValue={webhook?.description}
        className="max-w-sm"
      />
      <EventFields
        offered={eventAreas.filter((area) => can(user, `${area}:read`))}
        chosen={webhook?.events}
      />
    </>
  );
}

export function NewWebhookCard({ user, add }: { user: PermissionHolder } & Actions<'add'>): ReactNode {
  return (
    <Card className="py-3!">
      <ActionForm action={add} resets aria-label="Add a webhook" className="space-y-3">
        <FormMessages />
        <ShownOnce label="Its secret" />
        <Disclosure label="Add a webhook">
          <WebhookFields user={user} />
          <Submit>Add the webhook</Submit>
        </Disclosure>
      </ActionForm>
    </Card>
  );
}

export function WebhookButtons({
  webhook: { id, url, paused, deliveries },
  test,
  pause,
  sendAgain,
}: { webhook: Webhook } & Actions<'test' | 'pause' | 'sendAgain'>): ReactNode {
  const button = (name: string, action: FormAction, values = {}): ReactNode => (
    <ActionForm action={action} values={{ id, ...values }}>
      <Submit look="secondary">{name}</Submit>
      <FormMessages />
    </ActionForm>
  );
  return (
    <div className="flex flex-wrap gap-3">
      {deliveries.failed > 0 && button('Send all failed again', sendAgain)}
      {url && !paused && button('Send a test', test)}
      {button(paused ? 'Resume' : 'Pause', pause, { paused: String(!paused) })}
    </div>
  );
}

export function WebhookSettings({
  webhook,
  user,
  change,
  replaceSecret,
  remove,
}: { webhook: Webhook; user: PermissionHolder } & Actions<'change' | 'replaceSecret' | 'remove'>): ReactNode {
  const { id, url, events } = webhook;
  const mayManage = canManage(user, webhook);
  return (
    <Card className="space-y-2">
      <dl className="grid gap-x-4 gap-y-1 sm:grid-cols-[auto_1fr]">
        <dt className="text-muted">Goes to</dt>
        <dd className="wrap-anywhere">{url ?? receiverName(webhook)}</dd>
        <dt className="text-muted">Events</dt>
        <dd>{events.join(', ') || 'None, since its plug-in has been removed'}</dd>
      </dl>
      {mayManage && url && (
        <>
          <ActionForm action={change} values={{ id }} aria-label="Change the webhook" className="space-y-3">
            <FormMessages />
            <Disclosure label="Change the address or events">
              <WebhookFields user={user} webhook={webhook} />
              <Submit>Save</Submit>
            </Disclosure>
          </ActionForm>
          <ActionForm action={replaceSecret} values={{ id }} className="space-y-3">
            <FormMessages />
            <ShownOnce label="Its secret" />
            <Submit look="quiet" asks="Make a new secret? The receiver will refuse events until it has it.">
              Make a new secret
            </Submit>
          </ActionForm>
        </>
      )}
      {mayManage && (url || events.length === 0) && (
        <ActionForm action={remove} values={{ id }}>
          <Submit look="quiet" asks="Delete this webhook? Events that are waiting will not be sent.">
            Delete the webhook
          </Submit>
          <FormMessages />
        </ActionForm>
      )}
    </Card>
  );
}
