import { expect, test } from '../support/fixtures';

test('uploads with no cookie are limited for each client', async ({ ownShop }) => {
  await ownShop.start();
  const send = async () =>
    (await fetch(`${ownShop.url}/api/v1/uploads`, { method: 'POST', body: new FormData() })).status;
  const statuses = new Set();
  for (let count = 0; count < 200; count++) statuses.add(await send());
  expect([...statuses, await send()]).toEqual([422, 429]);
});
