import { expect, test } from 'vitest';
import { getPublicLegal } from '@/db/repositories/legal/legal';
import { downloadTranslations } from '@/testing/translations';
import { fillDemo } from './fill-demo';

test('all of the demo is translated into German', async () => {
  await fillDemo();
  expect((await downloadTranslations({ toDo: true })).trim().split('\r\n').slice(1)).toEqual([]);
  expect((await getPublicLegal('de')).pages[0]).toMatchObject({
    name: 'Verkaufsbedingungen',
    path: 'hilfe/verkaufsbedingungen',
  });
}, 60_000);
