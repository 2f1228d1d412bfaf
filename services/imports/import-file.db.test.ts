import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pool } from '@/db/client';
import { postType } from '@/db/content-types/article';
import { pageType } from '@/db/content-types/page';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listShopCategories } from '@/db/repositories/content/cards';
import { explainAbsence } from '@/db/repositories/content/items';
import { findVisible } from '@/db/repositories/content/read-content';
import { folderOf, sheetOf } from '@/testing/files';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { wordPressExport } from '@/testing/wordpress';
import { fillDemo } from '../demo/fill-demo';
import { exportFile } from './export-file';
import { importFile } from './import-file';
import { download } from './pictures/download';
import { fetchPictures } from './pictures/fetch-pictures';

const count = async (table) => (await pool()`select from ${pool()(table)}`).length;
const mugWith = (Images) =>
  Buffer.from(
    sheetOf([{ Type: 'simple', Name: 'Mug', 'Regular price': 9, Categories: 'Home > Cups', Images }]),
  );
const picturesOfMug = async () =>
  (await findCatalogueProduct('mug')).images.map(({ src }) => src.replace(/[\da-f-]{36}/, 'id'));

test('export then import changes nothing, as CSV or as JSON', async () => {
  await fillDemo();
  await stockSamples();
  const state = async () => [
    await exportCatalogue(),
    await count('content_versions'),
    await count('change_log'),
  ];
  const before = await state();
  for (const format of ['csv', 'json'] as const) {
    expect(accepted(await importFile(await buffer(await exportFile(format))))).toMatchObject({
      format,
      created: 0,
    });
    expect(await state()).toEqual(before);
  }
});

test('a report says what became of each row, and categories keep their tree', async () => {
  let rows;
  const file = sheetOf([
    { Type: 'simple', Name: 'Mug', 'Regular price': 9, Categories: 'Home > Cups' },
    { Type: 'external', Name: 'Flag' },
  ]);
  await importFile(mugWith(''));
  accepted(await importFile(Buffer.from(file), { onRows: (given) => (rows = given) }));
  expect(rows).toEqual([
    [2, 'Mug', '/products/mug', 'Unchanged', ''],
    [3, 'Flag', '/products/flag', 'New, draft', expect.stringContaining('no equivalent')],
  ]);
  expect(await listShopCategories()).toMatchObject([{ name: 'Home' }]);
  expect(await text(await exportFile('json'))).toContain('"home/cups"');
  expect(await explainAbsence(pageType, 'product/mug', undefined)).toEqual({ movedTo: '/products/mug' });
});

test('a page that an editor took out of the menu stays out when the site is imported again', async () => {
  const file = wordPressExport(['About', 'Terms'].map((title) => ({ title, post_type: 'page' })));
  accepted(await importFile(file));
  await pool()`update content set in_menu = false where path = 'terms'`;
  accepted(await importFile(file));
  expect([...(await pool()`select path from content where in_menu`)]).toEqual([{ path: 'about' }]);
});

test('a WordPress site comes with its dates, tags, comments and redirects, and a second run adds nothing', async () => {
  const comment = (comment_approved) => ({
    comment_author: `A${comment_approved}`,
    comment_content: '<b>Nice</b>',
    comment_approved,
    comment_date_gmt: '2015-05-02 10:00:00',
  });
  const file = wordPressExport([
    {
      title: 'Hello',
      post_name: 'hello',
      link: 'https://old.example/2015/05/hello/',
      comment: ['1', '0', 'spam'].map(comment),
      xml: '<category domain="post_tag">Dye</category><category domain="category" nicename="notes">Notes</category>',
    },
    { title: 'Secret', post_name: 'secret', link: 'https://old.example/secret/', post_password: 'x' },
    { title: 'Soon', status: 'future', post_date_gmt: '2099-01-01 00:00:00' },
  ]);
  expect(accepted(await importFile(file))).toMatchObject({
    format: 'wordpress',
    posts: 3,
    drafts: 2,
    comments: 2,
    created: 3,
  });
  expect(accepted(await importFile(file))).toMatchObject({ created: 0, updated: 3 });

  expect((await findVisible(postType, 'hello')).publishedAt).toEqual(new Date('2015-05-01T10:00Z'));
  expect((await listShopCategories()).map(({ name }) => name)).toEqual([]);
  expect([...(await pool()`select body, approved from comments order by id`)]).toEqual([
    { body: 'Nice', approved: true },
    { body: 'Nice', approved: false },
  ]);
  expect([
    await count('content_versions'),
    await count('content_tags'),
    await count('content_categories'),
    (await pool()`select from content_drafts where publish_at > now()`).length,
  ]).toEqual([4, 1, 1, 1]);
  expect(
    await Promise.all(
      ['2015/05/hello', '~numbered/1', 'category/notes', 'secret'].map((path) =>
        explainAbsence(pageType, path, undefined),
      ),
    ),
  ).toEqual([
    { movedTo: '/blog/hello' },
    { movedTo: '/blog/hello' },
    { movedTo: '/categories/notes' },
    'unknown',
  ]);
});

describe('pictures', () => {
  const onlyOurServer = (address) => address === '127.0.0.1';

  async function startPictureServer() {
    const photo = await sidewaysPhoto();
    const server = createServer(({ url }, response) => {
      if (url === '/a.jpg') response.end(photo);
      else if (url === '/moved.jpg') response.writeHead(302, { Location: '/a.jpg' }).end();
      else if (url === '/loop.jpg') response.writeHead(302, { Location: url }).end();
      else if (url === '/endless.jpg') response.write(Buffer.alloc(5_000));
      else if (url === '/page.jpg') response.end('<html>');
      else response.writeHead(url === '/busy.jpg' ? 503 : 404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}`;
  }

  test('come from a folder by the end of their address, once, and stay without it', async () => {
    const photo = await sidewaysPhoto();
    const images = folderOf({ '2020/01/A.jpg': photo, '2020/02/a.jpg': 'another', 'b.png': 'not a picture' });
    const file = mugWith('https://old.example/up/2020/01/a-300x200.jpg, b.png, a.jpg');
    expect(
      accepted(await importFile(file, { images, dryRun: true })).picturesAdded + (await count('media')),
    ).toBe(0);
    for (const options of [{ images }, { images }, {}]) accepted(await importFile(file, options));
    expect([await picturesOfMug(), await count('media'), await count('product_versions')]).toEqual([
      ['/media/id.webp', 'file:///b.png', 'file:///a.jpg'],
      1,
      1,
    ]);
  });

  test('are fetched only when asked for, by jobs, into galleries and bodies, and failures are logged', async () => {
    const site = await startPictureServer();
    const jobs = async () =>
      (await pool()`select payload from graphile_worker._private_jobs order by id`).map(
        ({ payload }) => payload,
      );
    const file = mugWith(['moved', 'page', 'busy'].map((name) => `${site}/${name}.jpg`).join());
    await importFile(file);
    expect(await jobs()).toEqual([]);
    await importFile(file, { fetchImages: true });
    await importFile(
      wordPressExport([{ title: 'Cat', 'content:encoded': `<img src="${site}/a.jpg" alt="A cat">` }]),
      { fetchImages: true },
    );

    const [mug, post] = await jobs();
    await expect(fetchPictures(mug, { allows: onlyOurServer, isLastTry: false })).rejects.toThrow('503');
    for (const job of [mug, post]) await fetchPictures(job, { allows: onlyOurServer });
    expect(await picturesOfMug()).toEqual(['/media/id.webp', `${site}/page.jpg`, `${site}/busy.jpg`]);
    expect((await findVisible(postType, 'cat')).fields.body).toMatch(
      /^<p><img alt="A cat" src="\/media\/.*webp" \/><\/p>$/,
    );
    expect([
      await count('media'),
      (await pool()`select from change_log where summary like 'Could not fetch%'`).length,
    ]).toEqual([2, 2]);
  });

  test('are fetched within limits of size, time and redirects, each of which is checked', async () => {
    const site = await startPictureServer();
    const refusal = async (name, rules) =>
      (await download(`${site}/${name}.jpg`, { allows: onlyOurServer, ...rules })).problem.detail;
    let checks = 0;
    expect([
      await refusal('endless', { maxBytes: 1_000 }),
      await refusal('endless', { seconds: 0.2 }),
      await refusal('loop', {}),
      await refusal('moved', { allows: () => ++checks === 1 }),
    ]).toEqual([
      'It is larger than 1000 bytes',
      'It took more than 0.2 seconds',
      'It redirects too often',
      'It is on a private address',
    ]);
  });
});
