import { expect, test } from 'vitest';
import { newEditor } from '@/testing/content';
import { newCustomer } from '@/testing/shop';
import { saveShop } from '../settings/settings';
import { getReadiness } from './readiness';

test('only published products are counted, with those from the demo and those that have no weight', async () => {
  const editor = await newEditor();
  await editor.publish('product', 'Weighed', { weightGrams: 500 });
  await editor.publish('product', 'Not weighed');
  await editor.draft('product', 'Unpublished');
  const demo = await editor.draft('product', 'Demo', { picture: { base: '/demo/apron/still.svg' } });
  await editor.save(demo, {});

  expect(await getReadiness()).toEqual({
    products: 3,
    demoProducts: 1,
    weightless: 2,
    failedMail: 0,
    hasSampleTerms: false,
    hasOwnAdministrator: false,
  });
});

test('sample terms and an administrator of the shop’s own are noticed', async () => {
  const editor = await newEditor();
  await saveShop({
    termsPageId: await editor.publish('page', 'Terms', { body: '<p>These are sample terms.</p>' }),
  });
  await newCustomer('owner@example.org', 'administrator');

  expect(await getReadiness()).toMatchObject({ hasSampleTerms: true, hasOwnAdministrator: true });
});
