import { pool } from '@/db/client';
import { saveGroup } from '@/db/repositories/accounts/groups';
import { rate } from '@/db/repositories/comments/discussion';
import { accepted } from '@/testing/samples';
import { productId } from '@/testing/shop';
import { expect, test } from '../support/fixtures';

// app/(shop)/content/fresh-pages.db.test.ts tries every kind of change. These tests are of the server's part.

async function get(client, url, headers = {}) {
  const response = await client.get(url, { headers, maxRedirects: 0 });
  const { 'x-nextjs-cache': cache, ...rest } = response.headers();
  return { status: response.status(), cache, headers: rest, text: await response.text() };
}

test('a crowd has a page rendered once, and can then ask whether it has changed', async ({
  request,
  shop,
}) => {
  const board = await shop.stock('oak-board');
  const crowd = await Promise.all(Array.from({ length: 12 }, () => get(request, board.url)));
  expect(crowd.map(({ cache }) => cache).sort()).toEqual([...Array(11).fill('HIT'), 'MISS']);
  expect(crowd[0].text).toMatch(/<title>.*<\/head>/s);

  const known = { 'if-none-match': crowd[0].headers.etag };
  expect((await get(request, board.url, known)).status).toBe(304);
  await board.edit((product) => (product.price = 12_345));
  expect(await get(request, board.url, known)).toMatchObject({
    status: 200,
    text: expect.stringContaining('£123.45'),
  });
});

test('a page that fails is not cached, as HTML or for the router', async ({ request, shop }) => {
  const board = await shop.stock('oak-board');
  const visit = () =>
    Promise.all([get(request, board.url), get(request, `${board.url}?_rsc=x`, { rsc: '1' })]);
  await shop.inDatabase(() => pool()`alter table content_tags rename to mislaid`);
  const failed = await visit().finally(() =>
    shop.inDatabase(() => pool()`alter table mislaid rename to content_tags`),
  );
  expect(failed[0].status).toBe(500);
  expect(await visit()).toMatchObject([
    { status: 200, cache: 'MISS' },
    { status: 200, cache: 'MISS' },
  ]);
});

test('signed-in shoppers share pages until there is something that only they may see', async ({
  ownShop: shop,
  page,
  request,
  shopper,
}) => {
  await shop.start('--no-demo');
  const [board, trade] = [await shop.stock('oak-board'), await shop.stock('cushion')];
  const [boardUrl, tradeUrl] = [shop.url + board.url, shop.url + trade.url];
  const credentials = await shop.newUser();
  const [user] = await shop.inDatabase(
    () => pool()`select id, name, email from users where email = ${credentials.email}`,
  );
  await page.goto(`${shop.url}/sign-in`);
  await shopper.enterCredentials(credentials);
  await expect(page).toHaveURL(`${shop.url}/account`);
  const twice = async (client, url) => (await get(client, url), get(client, url));
  const showing = (text, cache) => ({ cache, text: expect.stringContaining(text) });

  await test.step('they get the rating form, and visitors do not', async () => {
    expect(await twice(page.request, boardUrl)).toMatchObject(showing('Send rating', 'HIT'));
    expect(await twice(request, boardUrl)).toMatchObject(showing('Sign in to rate this', 'HIT'));
  });

  await test.step('their own rating is on a page of their own', async () => {
    await shop.inDatabase(async () =>
      accepted(
        await rate({ contentId: await productId(board.path), stars: 4, body: 'Held for approval' }, user),
      ),
    );
    expect(await twice(page.request, boardUrl)).toMatchObject(showing('Held for approval', undefined));
    expect((await twice(request, boardUrl)).text).not.toContain('Held for approval');
    expect((await twice(page.request, tradeUrl)).cache).toBe('HIT');
  });

  const groupId = accepted(await shop.inDatabase(() => saveGroup('Trade')));
  const join = () => shop.inDatabase(() => pool()`insert into group_members values (${user.id}, ${groupId})`);
  const statuses = async () => [
    (await get(page.request, tradeUrl)).status,
    (await get(request, tradeUrl)).status,
  ];

  await test.step('a restriction, a new member and a lost membership count at once', async () => {
    await trade.edit((product) => (product.restrictedTo = ['Trade']));
    expect(await statuses()).toEqual([404, 307]);
    await join();
    expect(await statuses()).toEqual([200, 307]);
    expect(await twice(page.request, `${shop.url}/products`)).toMatchObject(showing(trade.path, undefined));
    expect((await twice(request, `${shop.url}/products`)).text).not.toContain(trade.path);
    await shop.inDatabase(() => pool()`delete from group_members`);
    expect(await statuses()).toEqual([404, 307]);
  });

  await test.step('so does the end of a session', async () => {
    await join();
    expect(await statuses()).toEqual([200, 307]);
    await shop.inDatabase(() => pool()`delete from sessions`);
    expect(await statuses()).toEqual([307, 307]);
  });
});
