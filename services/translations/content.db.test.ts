import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { definitionOf, typeInfos } from '@/db/content-types/registry';
import { listOfType } from '@/db/repositories/content/cards';
import { findDocument } from '@/db/repositories/content/documents';
import { compareVersions, listVersions } from '@/db/repositories/content/history';
import { explainAbsence, toItem } from '@/db/repositories/content/items';
import { getAncestors, getMenu } from '@/db/repositories/content/navigation';
import { findVisible } from '@/db/repositories/content/read-content';
import { getShop } from '@/db/repositories/settings/settings';
import { PATH_FIELD, translatableFields } from '@/domain/content/translate-content';
import { cloneContent } from '@/services/content/clone-content';
import { publishScheduled } from '@/services/content/publish-scheduled';
import { restoreVersion } from '@/services/content/restore-version';
import { saveLanguages } from '@/services/languages/save-languages';
import { startAdminApi } from '@/testing/admin-api';
import { newEditor } from '@/testing/content';
import { accepted, context, refused } from '@/testing/samples';

let editor;

beforeEach(async () => {
  accepted(await saveLanguages(['en-GB', 'de', 'fr']));
  editor = await newEditor();
});

/** The change that the editor sends for these German texts. */
const inGerman = (texts: Record<string, string>) => ({
  translations: {
    de: Object.fromEntries(Object.entries(texts).map(([field, text]) => [field, { text, source: '' }])),
  },
});

/** What a reader of a language gets at a path: its values, or why there is nothing. */
async function read(type: string, path: string, language?: string) {
  const row = await findVisible(definitionOf(type), path, undefined, language);
  return row
    ? toItem(row, await getShop(), {}, language).values
    : explainAbsence(definitionOf(type), path, undefined, language);
}

test.each(typeInfos.map((info) => [info.type, info] as const))(
  'every text field of a %s is translated, at a path of its own, and falls back by itself',
  async (type, info) => {
    const id = await editor.publish(type, 'Quince', { summary: 'A pale fruit' });
    const fields = translatableFields(info).filter(({ name }) => name !== 'summary');
    const texts = Object.fromEntries(
      fields.map(({ name, kind }) => [name, kind === 'richText' ? '<p>Herb</p>' : `Quitte ${name}`]),
    );
    accepted(await editor.save(id, inGerman({ ...texts, [PATH_FIELD]: 'quitte' })));

    expect(await read(type, 'quitte', 'de')).toMatchObject({ ...texts, summary: 'A pale fruit' });
    expect(await read(type, 'quince', 'fr')).toMatchObject({ name: 'Quince' });
    expect(await read(type, 'quince')).toMatchObject({ name: 'Quince' });
    expect(await read(type, 'quince', 'de')).toEqual({ movedTo: `${info.prefix}/quitte` });
    expect(await read(type, 'quitte', 'fr')).toEqual({ movedTo: `${info.prefix}/quince` });
    expect((await listOfType(type, { language: 'de' })).items).toMatchObject([
      { name: 'Quitte name', summary: 'A pale fruit', url: `${info.prefix}/quitte` },
    ]);
  },
);

test('translations are drafted, scheduled, compared and restored with their content', async () => {
  const id = await editor.publish('post', 'Oak');
  accepted(await editor.save(id, inGerman({ name: 'Eiche' })));
  accepted(
    await editor.save(id, inGerman({ name: 'Die Eiche' }), 'schedule', { publishAt: '2999-01-01T09:00' }),
  );
  expect(await read('post', 'oak', 'de')).toMatchObject({ name: 'Eiche' });
  const { row, values } = (await findDocument(id))!;
  expect(toItem(row, await getShop(), values, 'de').values.name).toBe('Die Eiche');

  await pool()`update content_drafts set publish_at = now()`;
  await publishScheduled(id);
  expect(await read('post', 'oak', 'de')).toMatchObject({ name: 'Die Eiche' });

  const [last, before] = await listVersions(id);
  expect(await compareVersions(id, before.id, last.id, context)).toMatchObject([
    { label: 'Name in German', before: 'Eiche', after: 'Die Eiche' },
  ]);
  accepted(await restoreVersion(id, before.id, editor.id));
  expect(await read('post', 'oak', 'de')).toMatchObject({ name: 'Eiche' });
});

test('a translated body is sanitised, and a description stays with its picture', async () => {
  const [front, back] = ['front', 'back'].map((side) => ({ src: `/demo/${side}.svg`, alt: side }));
  const id = await editor.publish('product', 'Apron', { images: [front, back] });
  const texts = {
    body: '<p onclick="x()">Hallo<script>alert(1)</script></p>',
    'alt:/demo/back.svg': 'hinten',
  };
  accepted(await editor.save(id, { ...inGerman(texts), images: [back, front] }));
  expect(await read('product', 'apron', 'de')).toMatchObject({
    body: '<p>Hallo</p>',
    images: [{ alt: 'hinten' }, { alt: 'front' }],
  });
});

test('a former translated path redirects in one hop, and a copy takes none', async () => {
  const id = await editor.publish('page', 'About', inGerman({ path: 'eins' }));
  for (const path of ['zwei', 'drei']) accepted(await editor.save(id, inGerman({ path })));
  expect([await read('page', 'eins', 'de'), await read('page', 'zwei', 'de')]).toEqual([
    { movedTo: '/drei' },
    { movedTo: '/drei' },
  ]);
  accepted(await cloneContent(id, editor.id));
  accepted(await editor.save(id, { translations: {} }));
  expect(await read('page', 'drei', 'de')).toEqual({ movedTo: '/about' });
});

test.each([
  ['hilfe', '/de/hilfe is taken.'],
  ['help', '/de/help is taken.'],
  ['basket', '/de/basket is one of the shop’s own addresses.'],
  ['fr', '/fr is where the shop is in French.'],
  ['über uns', 'Address in German: Use letters, digits and hyphens, with / between levels, at most 200.'],
])('the translated path “%s” is refused, and nothing of that save is published', async (path, detail) => {
  await editor.publish('page', 'Help', inGerman({ path: 'hilfe' }));
  const id = await editor.publish('page', 'About');
  expect(refused(await editor.save(id, inGerman({ name: 'Über uns', path }))).detail).toEqual(detail);
  expect(await read('page', 'about', 'de')).toMatchObject({ name: 'About' });
});

test('a first-language path cannot take one that a translation has', async () => {
  await editor.publish('page', 'Help', inGerman({ path: 'hilfe' }));
  const id = await editor.publish('page', 'Hilfe');
  expect((await findDocument(id))!.row.path).toBe('hilfe-2');
  expect(refused(await editor.save(id, { slug: 'hilfe' })).detail).toEqual('/hilfe is taken.');
});

test('the menu and the breadcrumbs are in the reader’s language', async () => {
  const help = await editor.publish('page', 'Help', inGerman({ name: 'Hilfe', path: 'hilfe' }));
  const id = await editor.publish('page', 'Returns', {}, help);
  expect((await getMenu('de')).find(({ type }) => type === 'page')).toMatchObject({
    name: 'Hilfe',
    url: '/hilfe',
    sourceUrl: '/help',
    children: [{ name: 'Returns', url: '/help/returns' }],
  });
  expect(await getAncestors({ id, type: 'page' }, undefined, 'de')).toEqual([
    { name: 'Hilfe', url: '/hilfe' },
  ]);
});

test('the admin API takes and gives translations as plain text, and leaves alone what it does not name', async () => {
  const admin = await startAdminApi();
  const fields = {
    name: 'Oak',
    translations: { de: { name: 'Eiche', path: 'eiche', body: '<p>Hart<script>x</script></p>' } },
  };
  const { id } = (await admin('POST /content', { type: 'post', fields, publish: true })).json;
  expect(await read('post', 'eiche', 'de')).toMatchObject({ name: 'Eiche' });
  const change = (translations) => admin(`PATCH /content/${id}`, { fields: { translations }, publish: true });

  expect((await change({ FR: { name: 'Chêne' }, de: { name: '' } })).json.fields.translations).toEqual({
    de: { path: 'eiche', body: '<p>Hart</p>' },
    fr: { name: 'Chêne' },
  });
  expect((await change({ de: { price: '1' } })).status).toBe(422);
  expect((await change({ German: { name: 'Eiche' } })).json.detail).toContain('language’s code');
});
