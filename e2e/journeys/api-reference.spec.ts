import { checkout } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test('an administrator looks up a route, and its example works with a key', async ({
  page,
  shop,
  shopper,
}) => {
  await shopper.signIn(await shop.newUser('administrator'));
  await page.goto('/admin/api-keys');
  await page.getByRole('link', { name: 'API reference' }).click();
  await page.getByRole('navigation', { name: 'Topics' }).getByRole('link', { name: 'Tickets' }).click();
  const route = page.getByRole('group').filter({ hasText: 'Reply to a ticket' });
  await route.getByText('Reply to a ticket').click();
  await expect(route).toContainText('Scope: tickets:write');
  await expectAccessible(page);
  await route.getByRole('link', { name: 'TicketReply' }).click();
  await expect(page.getByRole('heading', { name: 'TicketReply' })).toBeInViewport();

  await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
  const { number } = await (await page.request.post('/api/v1/checkout', { data: checkout })).json();
  const url = (await page.getByText(/^curl /).innerText()).split(' ').at(-1);
  expect((await page.request.get(url)).status()).toBe(401);
  const { key } = JSON.parse(
    (await shop.run(['api-key', 'Accounts', '--scope', 'orders:read', '--json'])).stdout,
  );
  const response = await page.request.get(url, {
    params: { limit: 200 },
    headers: { authorization: `Bearer ${key}` },
  });
  expect((await response.json()).items).toContainEqual(expect.objectContaining({ number }));
});
