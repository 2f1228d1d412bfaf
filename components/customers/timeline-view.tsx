import type { ComponentType, ReactNode } from 'react';
import { useTranslator } from '#translator';
import { adminCustomerUrl, type Entity } from '@/domain/customers/entity';
import { byline, isWritten, type Entry, type Timeline } from '@/domain/customers/timeline';
import { formatInstant } from '@/domain/shared/dates';
import { ActionForm, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Link } from '../ui/link';
import { rich } from '../words/rich';
import { entryViews } from './entry-views';

interface Setting {
  /** The entity whose page this is. */
  pageId?: number;
  forStaff?: boolean;
  remove?: FormAction;
}

function EntryView({ entry, pageId, forStaff, remove }: Setting & { entry: Entry }): ReactNode {
  const t = useTranslator();
  const { by, on } = byline(entry, pageId);
  // The cast is safe, since the view is chosen by the entry's own type.
  const View = entryViews[entry.type] as ComponentType<{ entry: Entry }>;
  const named = (entity: Entity | null, name: ReactNode): ReactNode =>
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
            {rich(t, entry.isOwn ? 'timeline.youDid' : 'timeline.someoneDid', {
              name: by,
              type: entry.type,
              who: (name) => named(entry.poster, name),
            })}{' '}
            {on && rich(t, 'timeline.onWhose', { name: on.name, who: (name) => named(on, name) })}{' '}
            {forStaff && isWritten(entry) && (
              <Badge tone={entry.staffOnly ? 'warn' : 'good'}>
                {entry.staffOnly ? 'Staff only' : 'Members see this'}
              </Badge>
            )}
          </p>
          <p className="text-xs text-muted">{formatInstant(entry.createdAt, t)}</p>
        </div>
        <View entry={entry} />
        {remove && isWritten(entry) && (forStaff || entry.isOwn) && (
          <ActionForm action={remove} values={{ id: entry.id }} className="-my-2">
            <Disclosure label={t('timeline.delete')}>
              <Submit look="secondary">{t('timeline.yesDeleteIt')}</Submit>
            </Disclosure>
          </ActionForm>
        )}
      </div>
    </li>
  );
}

export function TimelineView({ timeline, ...setting }: Setting & { timeline: Timeline }): ReactNode {
  const t = useTranslator();
  if (timeline.entries.length === 0) return <p className="py-3 text-muted">{t('timeline.nothingHereYet')}</p>;
  return (
    <div id="timeline">
      <ol aria-label={t('timeline.timeline')} className="divide-y border-t">
        {timeline.entries.map((entry) => (
          <EntryView key={entry.id} entry={entry} {...setting} />
        ))}
      </ol>
      {timeline.older && (
        <ButtonLink look="secondary" href={`?before=${timeline.older}#timeline`} className="mt-2">
          {t('timeline.older')}
        </ButtonLink>
      )}
    </div>
  );
}
