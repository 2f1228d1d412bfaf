import { pool } from '@/db/client';
import { BUSY } from '@/domain/shared/busy';
import { inEnglish } from '@/domain/words/english';
import { Buyer } from '../support/buyer';
import { expect, test } from '../support/fixtures';

test.use({ javaScriptEnabled: false });

test('checkouts behind a held lock are refused clearly, lose nothing, and leave the shop open', async ({
  shop,
  page,
  shopper,
}) => {
  const board = await shop.stock('oak-board');
  const buyers = Array.from({ length: 12 }, () => new Buyer());
  await Promise.all(buyers.map((buyer) => buyer.add(shop, board.path)));
  await page.goto(board.url);
  await shopper.addToBasket();
  await page.goto('/checkout');
  await shopper.fillCheckout('patient@example.com');
  for (const box of await page.getByRole('checkbox', { name: /accept the terms|right to cancel/ }).all())
    await box.check();

  await shop.inDatabase(() =>
    pool().begin(async (holder) => {
      await holder`lock table order_lines in exclusive mode`;
      const refusals = Promise.all(buyers.map((buyer) => buyer.checkOut(shop)));
      expect(await new Buyer().add(shop, board.path)).toMatchObject({ status: 200 });
      await shopper.placeOrder();
      await expect(shopper.alert).toContainText(inEnglish(BUSY.detail), { timeout: 30_000 });
      for (const refusal of await refusals)
        expect(refusal).toMatchObject({
          status: 503,
          retryAfter: '5',
          ...BUSY,
          detail: inEnglish(BUSY.detail),
        });
    }),
  );

  await expect(page.getByLabel('E-mail')).toHaveValue('patient@example.com');
  await shopper.placeOrder();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
  expect(await buyers[0].checkOut(shop)).toMatchObject({ status: 200 });
});
