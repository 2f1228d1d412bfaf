import { expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { startAdminApi } from '@/testing/admin-api';
import { newEditor, visit } from '@/testing/content';
import { accepted, refused } from '@/testing/samples';
import { sitemap } from '../content/sitemap';
import { importCatalogue } from '../imports/import-catalogue';
import { saveLanguages } from './save-languages';

test('a language is refused while a page has its code, and the refusal names the page', async () => {
  const editor = await newEditor();
  const id = await editor.publish('page', 'IT');
  expect(refused(await saveLanguages(['en-GB', 'it'])).detail).toBe(
    'Italian needs the address /it, but the page “IT” has the address /it. Give that page another address first.',
  );
  expect((await getShop()).languages).toEqual(['en-GB']);

  accepted(await editor.save(id, { slug: 'computers' }));
  accepted(await saveLanguages(['en-GB', 'it']));
});

test('a page cannot take a language’s code, whether it is typed, made from a name, translated or imported', async () => {
  accepted(await saveLanguages(['en-GB', 'it']));
  const editor = await newEditor();
  const id = await editor.publish('page', 'IT');
  expect(await visit('page', 'it-2')).toBe('IT');
  const taken = '/it is where the shop is in Italian.';
  expect(refused(await editor.save(id, { slug: 'it' })).detail).toBe(taken);
  const translations = { it: { path: { text: 'it', source: '' } } };
  expect(refused(await editor.save(id, { translations })).detail).toBe(taken);
  const pages = [{ name: 'Help', path: 'it' }];
  expect(refused(await importCatalogue({ pages, products: [] })).detail).toContain('“Help”');
  await editor.publish('product', 'IT');
  expect(await visit('product', 'it')).toBe('IT');
});

test('a catalogue carries the languages in and out, and a new first language brings its formats', async () => {
  accepted(await importCatalogue({ shop: { languages: ['de', 'en-GB'] }, products: [] }));
  expect(await getShop()).toMatchObject({ languages: ['de', 'en-GB'], locale: 'de' });
  accepted(await importCatalogue({ shop: { name: 'Druckerei' }, products: [] }));
  expect((await exportCatalogue()).shop?.languages).toEqual(['de', 'en-GB']);
});

test('the admin API sets the languages under the key’s name, and says what is wrong with a list', async () => {
  const admin = await startAdminApi(['settings:write']);
  expect((await admin('PUT /languages', { languages: ['en-gb', 'PT_br'] })).json).toEqual({
    languages: ['en-GB', 'pt-BR'],
  });
  expect((await listChanges({ size: 1 })).items).toMatchObject([
    {
      who: 'API key “Accounts”',
      summary: 'Set the languages to English (United Kingdom), Portuguese (Brazil)',
    },
  ]);
  const refusal = async (languages) => (await admin('PUT /languages', { languages })).json.detail;
  expect(await refusal([])).toContain('at least one language');
  expect(await refusal(['de', 'DE'])).toContain('German is listed twice');
  expect(await refusal(['German'])).toContain('“German” is not a language’s code');
});

test('the sitemap has each page in each language, and no part is over its size', async () => {
  accepted(await saveLanguages(['en-GB', 'de']));
  const editor = await newEditor();
  await editor.publish('page', 'Care', { translations: { de: { path: { text: 'pflege', source: '' } } } });
  await editor.publish('post', 'Hello');
  const whole = await sitemap();
  const paths = [...whole.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => new URL(url).pathname);
  expect(paths).toEqual(['/care', '/de/pflege', '/blog/hello', '/de/blog/hello']);
  expect(whole.match(/hreflang="de" href="[^"]*\/de\/pflege"/g)).toHaveLength(2);
  expect((await sitemap(2)).match(/<sitemap>/g)).toHaveLength(2);
});
