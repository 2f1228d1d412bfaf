import { beforeEach, expect, test } from 'vitest';
import { saveLanguages } from '@/services/languages/save-languages';
import { startApi } from '@/testing/api';
import { newEditor } from '@/testing/content';
import { accepted } from '@/testing/samples';

let api;

beforeEach(async () => {
  accepted(await saveLanguages(['en-GB', 'de']));
  api = await startApi();
});

test('?language= is read however it is written, and a hit’s URL is in that language', async () => {
  const de = { name: { text: 'Pflege', source: '' }, path: { text: 'pflege', source: '' } };
  await (await newEditor()).publish('page', 'Care', { translations: { de } });
  const hitIn = async (language) => (await api(`GET /search?q=care&language=${language}`)).json.items;
  for (const language of ['de', 'DE', 'de-AT'])
    expect(await hitIn(language)).toMatchObject([{ name: 'Pflege', url: '/de/pflege' }]);
  for (const language of ['', 'en', 'en-GB'])
    expect(await hitIn(language)).toMatchObject([{ name: 'Care', url: '/care' }]);
});

test('a language that the shop lacks is refused, and OpenAPI has the parameter outside /admin', async () => {
  expect((await api('GET /basket?language=fr')).json).toMatchObject({
    status: 422,
    detail: 'This shop has no language “fr”. It has en-GB, de.',
  });
  const { paths } = (await api('GET /openapi.json')).json;
  const takes = (path) => paths[path].get.parameters.some(({ name }) => name === 'language');
  expect(['/basket', '/products', '/admin/orders'].map(takes)).toEqual([true, true, false]);
});
