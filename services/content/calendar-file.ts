import { createEvent } from 'ics';
import { eventType, type eventVersions } from '@/db/content-types/event';
import type { Content } from '@/db/repositories/content/read-content';
import { eventTimes } from '@/domain/content/event-times';
import { PATH_FIELD, translateValues } from '@/domain/content/translate-content';
import { textsIn } from '@/domain/languages/translations';
import { urlOf } from '@/domain/shared/paths';
import { siteUrl } from '@/infrastructure/environment';
import { localUrl } from '../languages/local-path';

export function calendarFile(
  { id, path, fields, own, translations, latitude, longitude }: Content<typeof eventVersions>,
  language?: string,
): string | undefined {
  const values = translateValues(eventType.info, { ...fields, ...own, translations }, language);
  const url = urlOf(eventType.info.prefix, textsIn(translations, language)[PATH_FIELD] ?? path);
  const times = eventTimes(values);
  if (!times) return undefined;
  const { value, error } = createEvent({
    uid: `${id}@${siteUrl().host}`,
    productId: 'bespoke-shop',
    title: values.name,
    // The URL goes in the description, because the library's `url` field refuses a host such as localhost.
    description: `${values.summary}\n${localUrl(url)}`.trim(),
    location: values.venue,
    geo: latitude === null || longitude === null ? undefined : { lat: latitude, lon: longitude },
    start: times.start.getTime(),
    end: times.end.getTime(),
  });
  if (error) throw error;
  return value ?? undefined;
}
