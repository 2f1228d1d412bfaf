import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { OwnFields } from '@/db/content-types/definition';
import type { eventVersions } from '@/db/content-types/event';
import { calendarUrl, eventTimes } from '@/domain/content/event-times';
import { buttonClass } from '../../ui/button';
import { PlainLink } from '../../ui/link';
import { BuyForm } from './buy-form';
import { FactPanel } from './fact-list';
import type { ViewProps } from './view-props';

export function EventView(props: ViewProps<OwnFields<typeof eventVersions>>): ReactNode {
  const t = useTranslator();
  const {
    item: { values, path },
    product,
  } = props;
  const times = eventTimes(values);
  const style = {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  } as const;
  const when = times && (
    <>
      <span className="block">
        {new Intl.DateTimeFormat(t.locale, { ...style, timeZone: values.timeZone }).formatRange(
          times.start,
          times.end,
        )}
      </span>
      <PlainLink href={calendarUrl(path)} className={buttonClass('quiet')}>
        {t('events.addToCalendar')}
      </PlainLink>
    </>
  );
  return (
    <FactPanel
      facts={[
        [t('events.when'), when],
        [t('events.where'), values.venue],
        [t('events.spaces'), !product && values.spaces],
      ]}
    >
      {product && <BuyForm {...props} product={product} unit={t('events.spaces')} />}
    </FactPanel>
  );
}
