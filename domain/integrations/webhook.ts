import { z } from 'zod';
import { can, type PermissionHolder } from '../access/actor';
import { areas } from '../access/permissions';
import { eventAreas, publishedTypes, typesIn, type PublishedType } from '../events/event';
import { fail, type Failure } from '../shared/result';
import { typedCode, typedLine } from '../shared/typed-text';

export const MAX_WEBHOOKS = 50;

export interface Webhook {
  id: number;
  /** Either this or `handler` is set. */
  url: string | null;
  /** The code of a plug-in's event handler. */
  handler: string | null;
  description: string;
  events: PublishedType[];
  /** Deliveries are still queued, and go once it is resumed. */
  paused: boolean;
  createdAt: Date;
  /** How many deliveries are waiting, how many of those have failed so far, and how many were given up on. */
  deliveries: { pending: number; retrying: number; failed: number };
}

const NO_EVENTS = 'Choose at least one event.';

const eventType = z.enum(publishedTypes, {
  error: ({ input }) => `There is no event called ${JSON.stringify(input)?.slice(0, 60)}.`,
});

const fields = z.strictObject({
  url: typedCode('Enter the address to send to.', 2_000)
    .refine((text) => /^https?:\/\//i.test(text) && URL.canParse(text), {
      error: 'Enter an address such as https://example.com/hooks.',
      abort: true,
    })
    .refine((text) => {
      const url = URL.canParse(text) ? new URL(text) : undefined;
      return !url?.username && !url?.password;
    }, 'Leave the user name and password out of the address. The receiver can check the signature instead.'),
  events: z
    .array(eventType, NO_EVENTS)
    .min(1, NO_EVENTS)
    .overwrite((types) => [...new Set(types)]),
  description: typedLine(undefined, 100),
  paused: z.boolean(),
});

export const newWebhook = fields.partial({ description: true, paused: true });
export const webhookChanges = fields.partial();

export type NewWebhook = z.infer<typeof newWebhook>;
export type WebhookChanges = z.infer<typeof webhookChanges>;

/** The types of event that someone may have sent to them, or read in a delivery. */
export function readableTypes(actor: PermissionHolder): PublishedType[] {
  return eventAreas.filter((area) => can(actor, `${area}:read`)).flatMap(typesIn);
}

/** A webhook is a way to read what it carries, so only someone who may read all of that can make it or change it. */
export function refuseUnreadable(actor: PermissionHolder, types: PublishedType[]): Failure | undefined {
  const area = eventAreas.find(
    (each) => !can(actor, `${each}:read`) && typesIn(each).some((type) => types.includes(type)),
  );
  return area && fail('forbidden', `Events about ${areas[area].name} need the permission ${area}:read.`);
}

export function canManage(actor: PermissionHolder, { events }: Pick<Webhook, 'events'>): boolean {
  return can(actor, 'webhooks:write') && !refuseUnreadable(actor, events);
}

/** Leaves out the rest of the URL, which often holds a secret. */
export function receiverName({ url, handler }: Pick<Webhook, 'url' | 'handler'>): string {
  return url ? new URL(url).host : `the plug-in ${handler}`;
}

export function adminWebhookUrl(id: number, deliveryId?: number): string {
  return `/admin/webhooks/${id}${deliveryId ? `/${deliveryId}` : ''}`;
}
