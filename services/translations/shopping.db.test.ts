import { beforeEach, expect, test } from 'vitest';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { getTerms } from '@/db/repositories/basket/terms';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listFacets } from '@/db/repositories/catalogue/list-facets';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { listVersions } from '@/db/repositories/content/history';
import { findOrder } from '@/db/repositories/orders/find-order';
import { findReorderable } from '@/db/repositories/orders/reorder';
import { saveBasketAs } from '@/db/repositories/saved-orders/manage-saved-orders';
import { findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { saveShop } from '@/db/repositories/settings/settings';
import { reviewBasket } from '@/domain/basket/review';
import { catalogue } from '@/domain/catalogue/schema';
import { describe } from '@/domain/customisations/customisation';
import { withAudience } from '@/infrastructure/http/current-audience';
import { checkOut } from '@/services/checkout/check-out';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { importFile } from '@/services/imports/import-file';
import { invoicePdf } from '@/services/orders/invoice-pdf';
import { amend, current, markPaid, pdfText, sentMail } from '@/testing/orders';
import { accepted, checkout, listed, optionOf, refused, valueOf } from '@/testing/samples';
import { newCustomer, newShopper, productId, reimport } from '@/testing/shop';
import { stockInGerman, translate, translateCushion } from '@/testing/translations';

beforeEach(stockInGerman);

const velvet = { product: 'cushion', options: { fabric: 'velvet' }, quantity: 1 };

/** A basket's first line: its name, its first option, and its changes. */
function seen(basket) {
  const [{ line, product, today, changes }] = reviewBasket(basket).lines;
  const [{ label, value }] = describe(product.options, today.customisations);
  return [line.name, `${label}: ${value}`, changes.map(({ code, from, to }) => `${code} ${from} ${to}`)];
}

const basketIn = (shopper, language?: string) => getBasket({ ...shopper, language }).then(seen);

async function orderInGerman(shopper = newShopper()) {
  const german = { ...shopper, language: 'de' };
  accepted(await addToBasket(german, velvet));
  return accepted(await withAudience({ language: 'de' }, () => checkOut(german, checkout))).order;
}

test.each([undefined, 'de'])(
  'a line added in %s is the same line in every language, with no drift',
  async (language) => {
    const shopper = newShopper();
    accepted(await addToBasket({ ...shopper, language }, velvet));
    expect(await basketIn(shopper, 'de')).toEqual(['Kissen', 'Stoff: Samt', []]);
    expect(await basketIn(shopper, 'fr')).toEqual(['Cushion', 'Fabric: Velvet', []]);
    expect(await basketIn(shopper)).toEqual(['Cushion', 'Fabric: Velvet', []]);

    const { basket } = accepted(
      await addToBasket({ ...shopper, language: language ? undefined : 'de' }, velvet),
    );
    expect(basket.lines).toMatchObject([{ quantity: 2 }]);
  },
);

test('a real rename is reported, in either language', async () => {
  const [english, german] = [newShopper(), newShopper()];
  accepted(await addToBasket(english, velvet));
  accepted(await addToBasket({ ...german, language: 'de' }, velvet));

  await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Plush'));
  expect(await basketIn(english)).toEqual(['Cushion', 'Fabric: Plush', ['renamed Velvet Plush']]);
  expect(await basketIn(german, 'de')).toEqual(['Kissen', 'Stoff: Samt', []]);

  await translate('value:fabric/velvet', 'label', 'Plüsch');
  expect(await basketIn(german, 'de')).toEqual(['Kissen', 'Stoff: Plüsch', ['renamed Samt Plüsch']]);
});

test('a translation that repeats its source does not hide a rename', async () => {
  await translate('value:fabric/velvet', 'label', 'Velvet');
  const shopper = newShopper();
  accepted(await addToBasket(shopper, velvet));
  await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Plush'));
  expect(await basketIn(shopper)).toEqual(['Cushion', 'Fabric: Plush', ['renamed Velvet Plush']]);
});

test('a saved order and a re-order change language without drift', async () => {
  const shopper = await newCustomer();
  accepted(await addToBasket({ ...shopper, language: 'de' }, velvet));
  const id = accepted(await saveBasketAs(shopper, 'Sofa'));
  const source = { type: 'order', ...(await orderInGerman()) } as const;
  for (const [language, line] of [
    [undefined, ['Cushion', 'Fabric: Velvet', []]],
    ['de', ['Kissen', 'Stoff: Samt', []]],
  ] as const) {
    expect(seen((await findSavedOrder(shopper.userId, id, language))!.basket)).toEqual(line);
    expect(seen((await findReorderable({ ...shopper, language }, source))!.basket)).toEqual(line);
  }
});

test('an order keeps the buyer’s words for the buyer, and the shop’s for staff', async () => {
  const [method] = (await getTerms(newShopper())).zones[0].methods;
  await translate(`delivery:${method.key}`, 'name', 'Paketdienst');
  await translate('shop:tax', 'taxName', 'MwSt.');
  await saveShop({ email: 'staff@example.com' });
  expect(await getTerms({ ...newShopper(), language: 'de' })).toMatchObject({
    taxName: 'MwSt.',
    zones: [{ methods: [{ name: 'Paketdienst' }] }],
  });
  const { number, token } = await orderInGerman();
  await translate('value:fabric/velvet', 'label', 'Plüsch');
  await translate(`delivery:${method.key}`, 'name', 'Kurier');

  const words = ({ lines: [line], deliveryName }) => [line.name, line.description[0].value, deliveryName];
  expect(words(await findOrder(number, { token }))).toEqual(['Kissen', 'Samt', 'Paketdienst']);
  expect(words(await current({ number }))).toEqual(['Cushion', 'Velvet', method.name]);

  const mailTo = async (to: string) => JSON.stringify((await sentMail()).findLast((mail) => mail.to === to));
  expect(await mailTo(checkout.email)).toMatch(/Kissen.*Stoff: Samt.*Paketdienst/);
  expect(await mailTo('staff@example.com')).toMatch(/Cushion.*Fabric: Velvet/);

  await markPaid(number);
  expect(await pdfText((await invoicePdf(await current({ number })))!.pdf)).toMatch(
    /MwSt\..*Kissen.*Samt.*Paketdienst/,
  );

  await translate('value:fabric/linen', 'label', 'Leinen');
  accepted(await amend({ number }, { fabric: 'linen' }));
  expect(words(await findOrder(number, { token }))).toEqual(['Kissen', 'Leinen', 'Paketdienst']);
  expect(words(await current({ number }))).toEqual(['Cushion', 'Linen', method.name]);
  expect(await mailTo(checkout.email)).toMatch(/Kissen.*Samt.*Leinen/);
});

test('bank details that are older than their source are not shown', async () => {
  await saveShop({ bankDetails: 'Account 1' });
  await translate('shop:bank', 'bankDetails', 'Konto 1');
  const order = await orderInGerman();
  expect(order.bankDetails).toBe('Konto 1');
  await saveShop({ bankDetails: 'Account 2' });
  expect((await current(order)).bankDetails).toBe('Account 2');
});

test('listings, filters and the API’s product are in the reader’s language', async () => {
  expect((await listProducts({ language: 'de' })).items).toContainEqual(
    expect.objectContaining({ path: 'cushion', shownPath: 'kissen', name: 'Kissen' }),
  );
  expect((await listFacets({ language: 'de' })).map(({ label }) => label)).toContain('Stoff');
  for (const path of ['cushion', 'kissen']) {
    const product = (await findCatalogueProduct(path, undefined, 'de'))!;
    expect([product.path, product.name, valueOf(product, 'fabric', 'velvet').label]).toEqual([
      'cushion',
      'Kissen',
      'Samt',
    ]);
  }
  expect(optionOf((await findCatalogueProduct('curtain', undefined, 'de'))!, 'fabric').label).toBe('Stoff');
});

test('a product’s own label and help are translated apart from the library’s, until the library adopts the label', async () => {
  const reword = (product) =>
    Object.assign(optionOf(product, 'fabric'), {
      label: 'Cloth',
      help: 'Heavy',
      translations: { de: { label: 'Tuch', help: 'Schwer' } },
    });
  const fabricOf = async (path: string) =>
    optionOf((await findCatalogueProduct(path, undefined, 'de'))!, 'fabric');
  await reimport('curtain', reword);
  expect([await fabricOf('curtain'), await fabricOf('cushion')]).toMatchObject([
    { label: 'Tuch', help: 'Schwer' },
    { label: 'Stoff' },
  ]);
  await reimport('cushion', (cushion) => (optionOf(cushion, 'fabric').label = 'Cloth'));
  expect([await fabricOf('curtain'), await fabricOf('cushion')]).toMatchObject([
    { label: 'Tuch' },
    { label: 'Tuch' },
  ]);
});

test('an import leaves alone the translations that it does not name, and an export comes back unchanged', async () => {
  const countVersions = async () => (await listVersions(await productId('cushion'))).length;
  await reimport('cushion', (cushion) => (cushion.price = 4100));
  await reimport('cushion', (cushion) => (cushion.translations = { fr: { name: 'Coussin' } }));
  const exported = catalogue.parse(JSON.parse(JSON.stringify(await exportCatalogue())));
  const cushion = exported.products.find(({ path }) => path === 'cushion')!;
  expect(cushion.translations).toEqual({ de: { name: 'Kissen', path: 'kissen' }, fr: { name: 'Coussin' } });
  expect(valueOf(cushion, 'fabric', 'velvet').translations).toEqual({ de: { label: 'Samt' } });

  const before = await countVersions();
  expect(accepted(await importCatalogue(exported)).differences.size).toBe(0);
  await reimport('cushion', translateCushion);
  expect(await countVersions()).toBe(before);
});

test('an imported translation is sanitised, and one whose path is taken refuses the file', async () => {
  const file = (translations) =>
    Buffer.from(JSON.stringify({ products: [{ ...listed('curtain'), translations }] }));
  accepted(await importFile(file({ de: { body: '<p>Lang<script>x</script></p>' } })));
  expect((await findCatalogueProduct('curtain', undefined, 'de'))!.body).toBe('<p>Lang</p>');
  expect(refused(await importFile(file({ de: { name: 'Vorhang', path: 'kissen' } }))).detail).toEqual(
    '/de/products/kissen is taken.',
  );
  expect(refused(await importFile(file({ German: { name: 'Vorhang' } }))).detail).toMatch(/language’s code/);
  expect((await findCatalogueProduct('curtain', undefined, 'de'))!.name).toBe('Made-to-measure curtain');
});
