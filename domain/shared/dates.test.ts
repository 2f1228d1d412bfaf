import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { clockIn, instantIn } from './dates';

test.each([
  ['Europe/London', '2030-01-15', '10:00', '2030-01-15T10:00:00.000Z'],
  ['Europe/London', '2030-07-15', '00:30', '2030-07-14T23:30:00.000Z'],
  ['America/New_York', '2030-03-10', '03:30', '2030-03-10T07:30:00.000Z'],
  ['Asia/Kathmandu', '2030-01-01', '00:00', '2029-12-31T18:15:00.000Z'],
])('in %s, %s at %s is %s', (zone, date, time, instant) => {
  expect(instantIn(zone, date, time).toISOString()).toBe(instant);
});

test('any time that a clock shows leads back to a moment when it showed it', () => {
  const zones = fc.constantFrom(
    'Europe/London',
    'America/Los_Angeles',
    'Australia/Lord_Howe',
    'Pacific/Auckland',
  );
  fc.assert(
    fc.property(zones, fc.integer({ min: 30_000_000, max: 32_000_000 }), (zone, minutes) => {
      const clock = clockIn(zone, new Date(minutes * 60_000));
      expect(clockIn(zone, instantIn(zone, clock.slice(0, 10), clock.slice(11)))).toBe(clock);
    }),
    SEEDED,
  );
});
