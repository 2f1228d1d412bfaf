import type { ComponentType, ReactNode } from 'react';
import type { Locality } from '@/db/repositories/settings/settings';
import { adminCustomerUrl, type Entity } from '@/domain/customers/entity';
import { byline, isWritten, type Entry, type Timeline } from '@/domain/customers/timeline';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Link } from '../ui/link';
import { entryViews } from './entry-views';

interface Setting {
  shop: Locality;
  /** The entity whose page this is. */
  pageId?: number;
  forStaff?: boolean;
  remove?: FormAction;
}

function EntryView({ entry, shop, pageId, forStaff, remove }: Setting & { entry: Entry }): ReactNode {
  const { by, on } = byline(entry, pageId);
  // The cast is safe, since the view is chosen by the entry's own type.
  const { did, View } = entryViews[entry.type] as {
    did: string;
    View: ComponentType<{ entry: Entry; locale: string }>;
  };
  const named = (entity: Entity | null, name: string): ReactNode =>
    forStaff && entity && entity.id !== pageId ? (
      <Link
        href={adminCustomerUrl(entity)}
        className="font-semibold underline decoration-line underline-offset-4 hover:text-accent"
      >
        {name}
      </Link>
    ) : (
      <span className="font-semibold">{name}</span>
    );
  return (
    <li className="flex gap-3 py-3">
      <span
        aria-hidden
        className="flex size-9 shrink-0 items-center justify-center rounded-full bg-sand font-serif text-accent uppercase"
      >
        {[...(entry.poster?.name ?? '?')][0]}
      </span>
      <div className="min-w-0 flex-1 space-y-1.5">
        <div>
          <p>
            {named(entry.poster, by)} {did} {on && <>on {named(on, on.name)}</>}{' '}
            {forStaff && isWritten(entry) && (
              <Badge tone={entry.staffOnly ? 'warn' : 'good'}>
                {entry.staffOnly ? 'Staff only' : 'Members see this'}
              </Badge>
            )}
          </p>
          <p className="text-xs text-muted">{formatInstant(entry.createdAt, shop)}</p>
        </div>
        <View entry={entry} locale={shop.locale} />
        {remove && isWritten(entry) && (forStaff || entry.isOwn) && (
          <ActionForm action={remove} values={{ id: entry.id }} className="-my-2">
            <Disclosure label="Delete">
              <Submit look="secondary">Yes, delete it</Submit>
            </Disclosure>
          </ActionForm>
        )}
      </div>
    </li>
  );
}

export function TimelineView({ timeline, ...setting }: Setting & { timeline: Timeline }): ReactNode {
  if (timeline.entries.length === 0) return <p className="py-3 text-muted">Nothing here yet.</p>;
  return (
    <div id="timeline">
      <ol aria-label="Timeline" className="divide-y border-t">
        {timeline.entries.map((entry) => (
          <EntryView key={entry.id} entry={entry} {...setting} />
        ))}
      </ol>
      {timeline.older && (
        <ButtonLink look="secondary" href={`?before=${timeline.older}#timeline`} className="mt-2">
          Older
        </ButtonLink>
      )}
    </div>
  );
}
