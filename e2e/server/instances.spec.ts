import { pool } from '@/db/client';
import { startFakeBucket } from '@/testing/fake-bucket';
import { sidewaysPhoto } from '@/testing/photos';
import { listed } from '@/testing/samples';
import { Buyer } from '../support/buyer';
import { expect, test } from '../support/fixtures';
import { TestShop } from '../support/test-shop';

test('two instances that share only a database and a bucket are one shop', async ({
  shop,
  page,
  shopper,
}) => {
  const [bucket, name] = [await startFakeBucket(), `shared_${Date.now()}`];
  await shop.inDatabase(() => pool()`create database ${pool()(name)}`);
  const env = { ...bucket.env, DATABASE_URL: new URL(`/${name}`, shop.databaseUrl).href };
  const both = [new TestShop(env), new TestShop(env)];
  const [one, two] = both;
  try {
    await test.step('starting together, they migrate and set up once', async () => {
      await Promise.all(both.map((each) => each.start('--no-demo')));
      expect((one.output + two.output).match(/Password:/g)).toHaveLength(1);
    });
    const board = await one.stock('oak-board', (product) => (product.stock = 5));

    await test.step('twenty buyers, split across them, get the last five', async () => {
      const buyers = Array.from({ length: 20 }, () => new Buyer());
      await Promise.all(buyers.map((buyer, index) => buyer.add(both[index % 2], board.path)));
      const answers = await Promise.all(buyers.map((buyer, index) => buyer.checkOut(both[(index + 1) % 2])));
      expect(answers.map(({ status }) => status).sort()).toEqual([
        ...Array(5).fill(200),
        ...Array(15).fill(409),
      ]);
    });

    await test.step('an edit shows on both, also when their connections were cut', async () => {
      for (const [title, isCut] of [
        ['Elm board', false],
        ['Ash board', true],
      ] as const) {
        const pageOn = async ({ url }) => (await fetch(url + board.url)).text();
        for (const each of [...both, ...both, ...both]) await pageOn(each);
        if (isCut)
          await shop.inDatabase(
            () => pool()`select pg_terminate_backend(pid) from pg_stat_activity where datname = ${name}`,
          );
        await board.edit((product) => (product.name = title));
        // A request may fail while the connections are being made again, but none may show the old name.
        for (const each of both)
          expect(await pageOn(each)).not.toContain(
            isCut ? 'Elm board' : `<title>${listed('oak-board').name}`,
          );
        for (const each of both) await expect.poll(() => pageOn(each)).toContain(title);
      }
    });

    await test.step('a sign-in and an upload on one hold on the other', async () => {
      await page.goto(`${one.url}/sign-in`);
      await shopper.enterCredentials(await one.newUser());
      await expect(page).toHaveURL(`${one.url}/account`);
      const file = { name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() };
      const { id } = await (
        await page.request.post(`${one.url}/api/v1/uploads`, { multipart: { file } })
      ).json();
      expect(await (await page.request.get(`${two.url}/uploads/${id}`)).body()).toEqual(
        bucket.objects.get(`uploads/${id}.preview`),
      );
    });

    await test.step('a rate limit counts across both', async () => {
      const statuses = [];
      for (let attempt = 0; attempt < 16; attempt++)
        statuses.push(
          (
            await page.request.put(`${both[attempt % 2].url}/api/v1/basket/discount`, {
              data: { code: 'GUESS' },
            })
          ).status(),
        );
      expect(statuses.indexOf(429)).toBe(15);
    });
  } finally {
    await Promise.all(both.map((each) => each.destroy()));
    bucket.stop();
  }
});
