import { beforeEach, expect, test } from 'vitest';
import { typeInfos } from '@/db/content-types/registry';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findDocument } from '@/db/repositories/content/documents';
import { listVersions } from '@/db/repositories/content/history';
import { listProgress, listThings } from '@/db/repositories/translations/list-things';
import { listSections } from '@/domain/translations/sections';
import { newEditor } from '@/testing/content';
import { accepted, optionOf, refused } from '@/testing/samples';
import { productId, reimport } from '@/testing/shop';
import { newKeyActor, signedIn } from '@/testing/staff';
import { downloadTranslations, stockInGerman, translate } from '@/testing/translations';
import { editTranslations } from './edit-translations';
import { importTranslations } from './import-translations';

beforeEach(stockInGerman);

const NOTHING = { added: 0, changed: 0, removed: 0, confirmed: 0, warnings: [] };
const HEADER = 'Item,Field,Language,Translation';
const [products] = listSections(typeInfos);

async function upload(rows: string[] | string, options = {}, actor?) {
  const file = new Blob([[rows].flat().join('\r\n')]);
  return importTranslations(actor ?? (await signedIn('administrator')), file, options);
}

const inGerman = async (path: string) => (await findCatalogueProduct(path, undefined, 'de'))!;
const rowOf = async (start: string, options = {}) =>
  (await downloadTranslations(options)).split('\r\n').find((row) => row.startsWith(start));

test('a download has each text with its translation and state, and comes back as no change', async () => {
  await translate('value:fabric/linen', 'label', '=Leinen\u00a0; roh');
  expect(await rowOf('product:cushion,Cushion,name')).toBe(
    'product:cushion,Cushion,name,de,Cushion,Kissen,Up to date',
  );
  expect(await rowOf('value:fabric/cotton')).toBe(
    'value:fabric/cotton,Fabric: Cotton,label,de,Cotton,,Missing',
  );
  expect(await rowOf('value:fabric/linen')).toContain(`"'=Leinen\u00a0; roh"`);
  expect(await rowOf('product:cushion,Cushion,name', { toDo: true })).toBeUndefined();
  expect(accepted(await upload(await downloadTranslations()))).toEqual(NOTHING);
});

test('a file is previewed, then imported as one version for each item, and logged', async () => {
  const rows = [
    HEADER,
    'product:curtain,name,de,Vorhang',
    'product:curtain,path,DE,vorhang',
    'product:curtain,body,de,<p>Lang<script>x</script></p>',
    'product:curtain,name,fr,Rideau',
    'option:fabric,label,de,Gewebe',
    'product:cushion,name,de,',
  ];
  const report = { ...NOTHING, added: 4, changed: 1 };
  expect(accepted(await upload(rows, { previews: true }))).toEqual(report);
  expect((await inGerman('curtain')).name).toBe('Made-to-measure curtain');

  expect(accepted(await upload(rows))).toEqual(report);
  const curtain = await inGerman('vorhang');
  expect([curtain.name, curtain.body, optionOf(curtain, 'fabric').label]).toEqual([
    'Vorhang',
    '<p>Lang</p>',
    'Gewebe',
  ]);
  expect((await inGerman('cushion')).name).toBe('Kissen');
  expect(await listVersions(await productId('curtain'))).toHaveLength(2);
  expect((await listChanges({ size: 1 })).items).toMatchObject([
    {
      who: 'administrator@example.com',
      summary: 'Options and values in German (Fabric): 1 translation changed',
    },
  ]);
});

test('every wrong row is named, and nothing is saved', async () => {
  const problem = refused(
    await upload([
      HEADER,
      'product:curtain,name,de,Vorhang',
      'product:sofa,name,de,Sofa',
      'product:curtain,price,de,12',
      'product:curtain,name,en,Drape',
      'product:curtain,name,de,Gardine',
      'product:curtain,path,de,ein vorhang',
      `option:fabric,label,de,${'x'.repeat(256)}`,
    ]),
  );
  expect(String(problem.detail).split('\n')).toEqual([
    'Row 3, Item: The shop has nothing called "product:sofa". It may have been moved or deleted',
    'Row 4, Field: "product:curtain" has no text called "price"',
    'Row 5, Language: "en" is not a language that the shop is translated into (de, fr)',
    'Row 6, Translation: Row 2 translates the same text differently. Remove one',
    'Row 7, Translation: Use letters, digits and hyphens, with / between levels, at most 200.',
    'Row 8, Translation: Use at most 255 characters.',
  ]);
  expect(
    refused(await upload([HEADER, 'option:fabric,label,de,Gewebe', 'product:curtain,path,de,kissen'])).detail,
  ).toEqual('/de/products/kissen is taken.');
  const curtain = await inGerman('curtain');
  expect([curtain.name, optionOf(curtain, 'fabric').label]).toEqual(['Made-to-measure curtain', 'Stoff']);
});

test('a translation is older than its source until it is changed or confirmed', async () => {
  const earlier = await downloadTranslations();
  await reimport('cushion', (cushion) => (cushion.name = 'Square cushion'));
  const progress = async () => (await listProgress([products], 'de'))[0].progress;
  expect(await progress()).toMatchObject({ outdated: 1, current: 0 });
  expect((await listThings(products, 'de', { toDo: true, page: 1, size: 1 })).items).toMatchObject([
    { name: 'Square cushion' },
  ]);

  const outdated = await downloadTranslations();
  expect(accepted(await upload(outdated))).toEqual(NOTHING);
  expect(accepted(await upload(earlier))).toEqual(NOTHING);
  expect(accepted(await upload(earlier.replace(',Kissen,', ',Sofakissen,')))).toMatchObject({
    changed: 1,
    warnings: [expect.stringContaining('The source has changed since the file was made for 1 row')],
  });
  expect(await progress()).toMatchObject({ outdated: 1 });

  const confirmed = (await downloadTranslations()).replace('Older than its source', 'up to date');
  expect(accepted(await upload(confirmed))).toEqual({ ...NOTHING, confirmed: 1 });
  expect(await progress()).toMatchObject({ outdated: 0, current: 1 });
});

test('publishing a draft does not undo a translation that was imported meanwhile', async () => {
  const [editor, id] = [await newEditor(), await productId('cushion')];
  const { translations } = (await findDocument(id))!.row;
  const french = { fr: { name: { text: 'Coussin', source: '' } } };
  accepted(await editor.save(id, { translations: { ...translations, ...french } }, 'keep'));
  accepted(await upload([HEADER, 'product:cushion,name,de,Sofakissen']));
  expect((await findCatalogueProduct('cushion', undefined, 'fr'))!.name).toBe('Cushion');
  accepted(await editor.save(id, {}));
  expect((await findDocument(id))!.row.translations).toMatchObject({
    de: { name: { text: 'Sofakissen' } },
    ...french,
  });
});

test('translating something takes the permission to change it', async () => {
  const actor = await newKeyActor(['products:write', 'customisations:read']);
  const detail = 'Your role does not let you change these: Options and values.';
  const rows = [HEADER, 'product:curtain,name,de,Vorhang', 'option:fabric,label,de,Gewebe'];
  expect(refused(await upload(rows, {}, actor))).toMatchObject({ code: 'forbidden', detail });
  const edit = { item: 'option:fabric', field: 'label', language: 'de', text: '' };
  expect(refused(await editTranslations(actor, [edit]))).toMatchObject({ code: 'forbidden', detail });
  expect(accepted(await upload(rows.slice(0, 2), {}, actor)).added).toBe(1);
  expect((await translate(edit.item, edit.field, '')).removed).toBe(1);
});
