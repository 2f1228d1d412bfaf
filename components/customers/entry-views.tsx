import type { ComponentType, ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Entry } from '@/domain/customers/timeline';
import { adminTicketUrl, attachmentUrl } from '@/domain/help-desk/ticket';
import { adminOrderUrl } from '@/domain/orders/order';
import { Stars } from '../comments/stars';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';

type Props<Type extends Entry['type']> = { entry: Entry & { type: Type } };

function Words({ entry: { body } }: { entry: { body: string } }): ReactNode {
  return body && <p className="whitespace-pre-line">{body}</p>;
}

function ImageView({ entry }: Props<'image'>): ReactNode {
  const t = useTranslator();
  const url = attachmentUrl(entry.attachmentId);
  return (
    <>
      <Words entry={entry} />
      <a href={url} className="block w-fit">
        <img
          src={url}
          alt={t('timeline.thePictureThatWasPosted')}
          loading="lazy"
          className="max-h-64 max-w-full rounded-lg border"
        />
      </a>
    </>
  );
}

/** A video is linked to, not embedded, so that its host learns nothing of who reads the page. */
function LinkView({ entry }: Props<'link' | 'video'>): ReactNode {
  const t = useTranslator();
  const isVideo = entry.type === 'video';
  const site = new URL(entry.url).hostname.replace(/^www\./, '');
  return (
    <>
      <Words entry={entry} />
      <a
        href={entry.url}
        rel="nofollow ugc noreferrer"
        className="flex items-center gap-3 rounded-lg border bg-paper px-3 py-2 hover:border-ink"
      >
        <Icon name={isVideo ? 'play' : 'link'} className="size-6 text-accent" />
        <span className="min-w-0">
          <span className="block truncate font-medium">
            {isVideo ? t('timeline.watchOnSite', { site }) : site}
          </span>
          <span className="block truncate text-xs text-muted">{entry.url}</span>
        </span>
      </a>
    </>
  );
}

function OrderView({ entry }: Props<'order'>): ReactNode {
  const t = useTranslator();
  return (
    <p>
      <Link href={adminOrderUrl(entry)} className="link">
        {t('order.orderNumber', { number: entry.number })}
      </Link>
      , {t.money(entry.total, entry.currency)}
    </p>
  );
}

function ReviewView({ entry }: Props<'review'>): ReactNode {
  return (
    <>
      <p className="flex flex-wrap items-center gap-2">
        <Stars value={entry.stars} /> {entry.name}
      </p>
      <Words entry={entry} />
    </>
  );
}

function TicketView({ entry }: Props<'ticket'>): ReactNode {
  return (
    <p>
      <Link href={adminTicketUrl({ id: entry.ticketId })} className="link">
        {entry.subject}
      </Link>
    </p>
  );
}

export const entryViews: { [Type in Entry['type']]: ComponentType<Props<Type>> } = {
  note: Words,
  image: ImageView,
  link: LinkView,
  video: LinkView,
  order: OrderView,
  review: ReviewView,
  ticket: TicketView,
};
