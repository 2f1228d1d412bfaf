import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pool } from '@/db/client';
import { probePort } from '@/infrastructure/free-port';
import { startPgBouncer, startPostgres } from '@/testing/real-parts/databases';
import { lacks, Scratch } from '@/testing/real-parts/programs';
import { BARE_NGINX, startCaddy, startNginx } from '@/testing/real-parts/proxies';
import { test as base, expect } from '../support/fixtures';
import { buyCushion, noisyPicture, publishPost } from '../support/journeys';
import type { Shopper } from '../support/shopper';
import { TestShop } from '../support/test-shop';

const test = base.extend<{ scratch: Scratch; live: TestShop }>({
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    await scratch.destroy();
  },
  /** A shop with its port chosen, not yet started. It asks for `scratch` so that it stops before its database does. */
  live: async ({ scratch: _scratch }, use) => {
    const shop = new TestShop();
    shop.port = await probePort(0, '127.0.0.1');
    await use(shop);
    await shop.destroy();
  },
});

test.use({ ignoreHTTPSErrors: true, baseURL: 'https://localhost' });
test.describe.configure({ timeout: 600_000 });

const OUR_SHOPIFY_FILE = `Handle,Title,Published,Option1 Name,Option1 Value,Variant Inventory Tracker,Variant Inventory Qty,Variant Price
rowing-top,Rowing Top,true,Size,Small,shopify,3,60.00
rowing-top,,,,Medium,shopify,3,60.00
`;

/** Either file has a top at 60.00 in Small and Medium. */
function shopifyFile(folder: string) {
  const samples = process.env.SAMPLE_DATA;
  if (samples)
    return {
      file: path.join(samples, 'shopify/apparel.csv'),
      handle: 'classic-varsity-top',
      name: 'Classic Varsity Top',
    };
  const file = path.join(folder, 'products_export.csv');
  writeFileSync(file, OUR_SHOPIFY_FILE);
  return { file, handle: 'rowing-top', name: 'Rowing Top' };
}

async function signIn(person: Shopper, shop: TestShop, role: 'editor' | 'administrator') {
  await person.page.goto(`${shop.env.SITE_URL}/sign-in?next=/admin`);
  await person.enterCredentials(await shop.newUser(role));
  await expect(person.page).toHaveURL(`${shop.env.SITE_URL}/admin`);
}

const loggedErrors = (shop: TestShop) =>
  shop.output.split('\n').filter((line) => line.includes('"level":"error"'));

test('behind nginx with only proxy_pass, the shop’s own forms work and no other site’s do', async ({
  scratch,
  live,
  shopper,
  anotherPerson,
  request,
}) => {
  test.skip(lacks('nginx', 'openssl'));
  const site = (live.env.SITE_URL = await startNginx(scratch, live.port, BARE_NGINX));
  await live.start();

  await buyCushion(shopper, site);
  const editor = await anotherPerson();
  await signIn(editor, live, 'editor');
  await publishPost(editor, shopper, site, await noisyPicture(100));

  const post = async (url: string, origin: string) =>
    (await request.post(site + url, { headers: { origin }, data: { product: 'apron' } })).status();
  for (const url of ['/basket', '/admin/uploads', '/api/v1/basket/lines'])
    for (const origin of ['https://other.example', 'https://localhost', 'null'])
      expect(await post(url, origin), `${url} from ${origin}`).toBe(403);
  expect(await post('/api/v1/basket/lines', site)).toBeLessThan(300);
  expect(loggedErrors(live)).toEqual([]);
});

test('behind a proxy with SITE_URL forgotten, the page and the log name the setting', async ({
  scratch,
  shop,
  page,
  shopper,
}) => {
  test.skip(lacks('nginx', 'openssl'));
  const site = await startNginx(scratch, shop.port, BARE_NGINX);
  await page.goto(`${site}/products/apron`);
  await page.getByRole('button', { name: 'Add to basket' }).click();
  await expect(shopper.alert).toContainText('check SITE_URL');
  await expect.poll(() => shop.output).toContain(`A form from ${site} was refused`);
});

test('behind Caddy and PgBouncer, a shopper buys and an editor publishes', async ({
  scratch,
  live,
  shopper,
  anotherPerson,
}) => {
  test.skip(lacks('caddy', 'postgres', 'pgbouncer', 'openssl'));
  const database = await startPostgres(scratch);
  const site = await startCaddy(scratch, live.port);
  Object.assign(live.env, {
    SITE_URL: site,
    TRUSTED_PROXIES: '127.0.0.1',
    DATABASE_URL: (await startPgBouncer(scratch, database)).url('transaction'),
    DATABASE_DIRECT_URL: `${database.url('tls_only')}?sslmode=verify-full&sslrootcert=${scratch.path('database-ca.crt')}`,
  });
  await live.start();

  await buyCushion(shopper, site);
  const editor = await anotherPerson();
  await signIn(editor, live, 'editor');
  await publishPost(editor, shopper, site, await noisyPicture(800));
  const backup = path.join(live.folder, 'shop.tar.gz');
  expect(await live.run(['backup', backup])).toMatchObject({ code: 0 });
  expect(await live.run(['restore', backup, '--yes'])).toMatchObject({ code: 0 });
  expect(loggedErrors(live)).toEqual([]);
});

test('the demo shop with a Shopify file is bought from and fulfilled, through nginx on an external database', async ({
  scratch,
  live,
  page,
  shopper,
  anotherPerson,
}) => {
  test.skip(lacks('nginx', 'postgres', 'openssl'));
  const site = await startNginx(scratch, live.port);
  Object.assign(live.env, {
    SITE_URL: site,
    TRUSTED_PROXIES: '127.0.0.1',
    DATABASE_URL: `${(await startPostgres(scratch)).url('tls_only')}?sslmode=require`,
  });
  await live.start();
  const [role] = await live.inDatabase(
    () => pool()`select rolsuper from pg_roles where rolname = current_user`,
  );
  expect(role.rolsuper).toBe(false);
  const { file, handle, name } = shopifyFile(live.folder);
  expect(await live.run(['import', file])).toMatchObject({ code: 0 });

  await test.step('a shopper buys an imported product with one from the demo', async () => {
    await page.goto(`${site}/products/${handle}`);
    await page.getByRole('radio', { name: 'Medium' }).check();
    await expect(shopper.price).toHaveText('£60.00');
    await shopper.addToBasket();
    await buyCushion(shopper, site);
    await expect(shopper.line(name)).toContainText('Size: Medium');
  });

  const owner = await anotherPerson();
  await test.step('the owner takes the payment, makes the order and ships it', async () => {
    const number = new URL(page.url()).pathname.split('/').at(-1);
    await signIn(owner, live, 'administrator');
    await owner.page.goto(`${site}/admin/orders/${number}`);
    const form = (summary: string) =>
      owner.page.locator('details', { has: owner.page.locator('summary', { hasText: summary }) });
    await owner.openSection('Record a bank transfer');
    await form('Record a bank transfer').getByRole('button').click();
    await owner.page.getByRole('button', { name: 'Start production' }).click();
    await expect(owner.page.getByRole('heading', { level: 1 })).toContainText('In production');
    await owner.openSection('Ship a parcel');
    await form('Ship a parcel').getByLabel('Tracking number').fill('AB123');
    await form('Ship a parcel').getByRole('button').click();
    await expect(owner.page.getByRole('heading', { level: 1 })).toContainText('Shipped');

    await page.reload();
    await expect(page.getByRole('main')).toContainText('Tracking number AB123');
    const invoice = await page.getByRole('link', { name: /^Invoice/ }).getAttribute('href');
    expect((await page.request.get(site + invoice)).headers()['content-type']).toBe('application/pdf');
  });

  await test.step('and publishes a picture of more than 1 MB', async () => {
    await publishPost(owner, shopper, site, await noisyPicture(800));
  });
  expect((await owner.page.context().cookies()).filter(({ secure }) => !secure)).toEqual([]);
  expect(loggedErrors(live)).toEqual([]);
});
