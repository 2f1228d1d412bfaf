import { date, integer, pgTable } from 'drizzle-orm/pg-core';
import { detailLine } from '@/db/content-types/definition';
import { eventTimes } from '@/domain/content/event-times';
import { day, message } from '@/domain/shared/phrase';
import type { FieldErrors } from '@/domain/shared/result';
import { money } from '../schema/columns';
import { versionKey } from '../schema/content';
import { imageField, picture, words, type ContentDefinition } from './definition';

export const eventVersions = pgTable('event_versions', {
  versionId: versionKey(),
  image: picture(),
  venue: words(),
  date: date(),
  startTime: words(),
  endDate: date(),
  endTime: words(),
  timeZone: words(),
  spaces: integer(),
  price: money(),
});

export const eventType: ContentDefinition<typeof eventVersions> = {
  info: {
    type: 'event',
    name: 'Event',
    plural: 'Events',
    prefix: '/events',
    layout: 'rows',
    purchasable: true,
    fields: [
      imageField,
      { name: 'venue', label: 'Venue', kind: 'text', required: true },
      { name: 'timeZone', label: 'Time zone', kind: 'timeZone', required: true },
      { name: 'date', label: 'Date', kind: 'date', required: true },
      { name: 'startTime', label: 'Starts at', kind: 'time', required: true },
      { name: 'endDate', label: 'Last day', kind: 'date', help: 'Only if it runs past midnight.' },
      { name: 'endTime', label: 'Ends at', kind: 'time', required: true },
      {
        name: 'spaces',
        label: 'Spaces',
        kind: 'integer',
        live: true,
        help: 'In all, those sold included. Empty for no limit.',
      },
      { name: 'price', label: 'Price of a space', kind: 'money', help: 'Empty if there is no need to book.' },
    ],
  },
  table: eventVersions,
  initial: ({ shop }) => ({ timeZone: shop.timeZone }),
  check(own): FieldErrors {
    const times = eventTimes(own);
    return times && times.end <= times.start ? { endTime: 'It must end after it starts.' } : {};
  },
  facts(own) {
    const start = eventTimes(own)?.start;
    const when = own.date && message('events.starts', { date: day(own.date), time: own.startTime });
    return {
      image: own.image,
      detail: detailLine(when, own.venue),
      sortAt: start,
      closesAt: start,
      price: own.price,
      capacity: own.spaces,
    };
  },
  jsonLd: ({ values }) => ({
    '@type': 'Event',
    startDate: eventTimes(values)?.start,
    endDate: eventTimes(values)?.end,
    location: { '@type': 'Place', name: values.venue, address: values.venue },
  }),
};
