import { pdfText } from '@/testing/orders';
import { address, checkout } from '@/testing/samples';
import { expect, test } from '../support/fixtures';

test('the built shop finds its fonts, and prints a Chinese name at a Hebrew address', async ({
  request,
  shop,
}) => {
  const { path } = await shop.stock('cushion');
  await request.post('/api/v1/basket/lines', { data: { product: path, quantity: 1, options: {} } });
  const data = { ...checkout, address: { ...address, name: '王小明', line1: 'רחוב לדוגמה' } };
  const { number, token } = await (await request.post('/api/v1/checkout', { data })).json();
  const invoice = await request.get(`/orders/${number}/invoice.pdf?token=${token}`);
  expect(await pdfText(await invoice.body())).toContain('王小明 רחוב לדוגמה');
});
