import { beforeEach, expect, test } from 'vitest';
import { afterCatchingUp, cached, cacheStore } from '@/db/cached';
import { onPublicChange } from '@/db/changes';
import { db, pool } from '@/db/client';
import { addComment, rate } from '@/db/repositories/comments/discussion';
import { moderate } from '@/db/repositories/comments/moderation';
import { updateContentSettings } from '@/db/repositories/content/content-settings';
import { enableTypes } from '@/db/repositories/content/types';
import { listLibrary } from '@/db/repositories/customisations/library';
import { saveDepartment } from '@/db/repositories/help-desk/departments';
import { saveShop } from '@/db/repositories/settings/settings';
import { changeState } from '@/services/content/change-state';
import { editLibrary } from '@/services/customisations/edit-library';
import { newEditor } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, productId, reimport, stockSamples } from '@/testing/shop';
import { statements } from '@/testing/statements';
import ShopLayout from '../layout';
import { renderPage } from './render-page';

const URLS = `/ /products /products?available=1 /products?sort=price-low /categories/gifts /products/oak-board
  /products/cushion /products/elm-board /tags/wood /about /events /events/open-day /contact`.split(/\s+/);

let editor, about, event, board;

beforeEach(async () => {
  await stockSamples();
  editor = await newEditor();
  await editor.publish('page', 'Home');
  about = await editor.publish('page', 'About');
  event = await editor.publish('event', 'Open day', { price: 500, spaces: 3 });
  board = await productId('oak-board');
  await updateContentSettings(db(), board, { commentable: true });
  return onPublicChange();
});

/** All that a page's components are given, or where it redirects to. */
async function render(url) {
  const { pathname, searchParams } = new URL(url, 'http://shop');
  const page = await renderPage({ segments: pathname.split('/').filter(Boolean), query: searchParams }).catch(
    (error) => error.digest ?? Promise.reject(error),
  );
  return JSON.stringify(await ShopLayout({ children: page }), (key, value) =>
    key.startsWith('_') ? undefined : value,
  );
}

/** Caches each page under the tags that it collects, as the server does. */
async function visitAll() {
  const rendered = [];
  const visit = (url) => cached(['page', url], () => (rendered.push(url), render(url)), []);
  const pages = await afterCatchingUp(() => Promise.all(URLS.map(visit)), expect.unreachable);
  return { pages, rendered };
}

async function buy(path, quantity) {
  const shopper = newShopper();
  await shopper.add(path, {}, quantity);
  await shopper.order();
}

async function editLinen(edit) {
  const { id, values } = (await listLibrary()).find(({ key }) => key === 'fabric');
  const valueId = values.find(({ key }) => key === 'linen').id;
  accepted(await editLibrary({ userId: editor.id, confirmed: true }, id, { valueId, ...edit }));
}

const changes = {
  'a price is imported': () => reimport('oak-board', (product) => (product.price = 123)),
  'a price is edited': () => editOffer('oak-board', (offer) => void (offer.price = 456)),
  'a sale price is set': () => reimport('oak-board', (product) => (product.salePrice = 100)),
  'an option is repriced': () => reimport('cushion', (product) => (product.options[2].values[0].price = 77)),
  'a product is tagged': () => reimport('oak-board', (product) => (product.tags = ['Wood'])),
  'a product is tagged like another': () => reimport('cushion', (product) => (product.tags = ['Wood'])),
  'a product joins a category': () => reimport('cushion', (product) => (product.categories = ['Gifts'])),
  'a fabric is retired': () => editLinen({ type: 'retire-value' }),
  'one is sold': () => buy('oak-board', 1),
  'the last is sold': () => buy('oak-board', 4),
  'stock is counted': () => reimport('oak-board', (product) => (product.stock = 2)),
  'a space is booked': () => buy('/events/open-day', 1),
  'an event is repriced': () => editor.save(event, { price: 900 }),
  'a rating is given': async () => rate({ contentId: board, stars: 4, body: '' }, (await newCustomer()).user),
  'a comment is approved': async () => {
    await addComment({ contentId: board, name: 'Ada', body: 'Lovely' });
    await moderate([1, 2], 'approve');
  },
  'comments are deleted': () => moderate([1, 2], 'delete'),
  'a product is renamed': () => editor.save(board, { name: 'Elm board' }),
  'a product moves': () => pool()`update content set path = 'elm-board' where id = ${board}`,
  'a product is restricted': () => updateContentSettings(db(), board, { secure: true }),
  'a product is binned': async () => changeState(await productId('cushion'), 'bin'),
  'a page is edited': () => editor.save(about, { name: 'About us' }),
  'a page is restricted': () => updateContentSettings(db(), about, { secure: true }),
  'a page is unpublished': () => changeState(about, 'unpublish'),
  'a department is added': () => saveDepartment({ name: 'Repairs', address: 'repairs@example.com' }),
  'the currency changes': () => saveShop({ currency: 'EUR' }),
  'a type is switched off': () => enableTypes(db(), ['product', 'category']),
};

test('after each kind of change, every cached page is what a fresh render gives', async () => {
  let before = (await visitAll()).pages;
  for (const [name, change] of Object.entries(changes)) {
    await change();
    const { pages } = await visitAll();
    cacheStore.changes.recordEverything();
    expect(pages, name).toEqual((await visitAll()).pages);
    expect(pages, name).not.toEqual(before);
    before = pages;
  }
});

test('a change leaves alone the pages that do not show it', async () => {
  await reimport('oak-board', (product) => (product.stock = 8));
  const renderedAfter = async (change) => {
    await visitAll();
    await change();
    return (await visitAll()).rendered;
  };
  expect(await renderedAfter(() => buy('oak-board', 1))).toEqual([]);
  expect(await renderedAfter(() => buy('oak-board', 2))).toEqual(['/products/oak-board']);
  const afterSellingOut = await renderedAfter(() => buy('oak-board', 5));
  expect(afterSellingOut).toContain('/categories/gifts');
  expect(afterSellingOut).not.toContain('/products/cushion');
  expect(await renderedAfter(changes['a price is imported'])).not.toContain('/products/cushion');
});

/** A row of these is never altered, and a page reaches it only through a row of a table that has triggers. */
const NEVER_ALTERED = /_versions$|^(order_lines|option_sets|price_sets)$/;

function tablesIn(statement) {
  const names = [...statement.matchAll(/\b(?:from|join) "?(\w+)/g)].map(([, name]) => name);
  return names.filter((name) => !new RegExp(`(with|,)\\s+${name} as (materialized )?\\(`).test(statement));
}

test('every table that a public page reads announces its changes', async () => {
  await changes['a sale price is set']();
  await changes['a product is tagged']();
  statements.length = 0;
  await visitAll();
  const read = new Set(statements.flatMap(tablesIn));
  const silent = await pool()`select relname from pg_class where relkind = 'r' and not exists (
    select from pg_trigger where tgrelid = pg_class.oid and tgname like 'announce%')`;
  expect(read).toContain('product_option_values');
  expect(
    silent.map(({ relname }) => relname).filter((name) => read.has(name) && !NEVER_ALTERED.test(name)),
  ).toEqual([]);
});
