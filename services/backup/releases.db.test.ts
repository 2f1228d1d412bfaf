import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { listOrganisationsOf } from '@/db/repositories/accounts/membership';
import { findAccount } from '@/db/repositories/accounts/users';
import { listMemberTimeline } from '@/db/repositories/customers/timeline';
import { findOwnTicket } from '@/db/repositories/help-desk/find-tickets';
import { listOpenQuestions } from '@/db/repositories/imports/legacy/questions';
import { listOrganisationOrders } from '@/db/repositories/saved-orders/saved-orders';
import { allChanges, reviewBasket } from '@/domain/basket/review';
import { getFile } from '@/infrastructure/files/storage';
import { namesFound } from '@/testing/content';
import { folderOf } from '@/testing/files';
import { current } from '@/testing/orders';
import { newShopper } from '@/testing/shop';
import { attachmentKey } from '../help-desk/attachments';
import { uploadKey } from '../uploads/upload-files';
import { checkBackup, restore } from './restore';

test.each([
  ['0.1.0', []],
  ['0.2.0', [{ from: '12-24', to: '01-02' }]],
])('a shop from release %s opens whole, and goes on selling', async (release, closures) => {
  vi.stubEnv('DATA_DIR', folderOf({}));
  const file = fileURLToPath(new URL(`../../testing/releases/${release}.tar.gz`, import.meta.url));
  await restore(file, await checkBackup(file));

  const order = await current({ number: '100001' });
  expect(order).toMatchObject({
    status: 'paid',
    closures,
    lines: [{ unitPrice: 5700, options: { fabric: 'velvet', monogram: 'Zoë' } }, { product: 'photo-mug' }],
    refunds: [{ amount: 500 }],
    invoices: [{ kind: 'invoice' }, { kind: 'credit-note' }],
  });
  expect(await getFile(uploadKey(order.lines[1].uploads[0], 'full'))).toBeInstanceOf(Buffer);
  expect((await current({ number: '1004' })).lines[0].options.monogram).toBe('A: B, C');
  expect((await listOpenQuestions(1, 10)).total).toBe(4);
  expect(await namesFound('second')).toEqual(['Spring cloths']);

  const { id: userId } = (await findAccount('sam@example.com'))!;
  const [oak] = await listOrganisationsOf(userId);
  const [saved] = await listOrganisationOrders(userId, oak.id);
  expect(allChanges(reviewBasket(saved.basket))).toMatchObject([
    { code: 'choice-retired', option: 'fabric' },
  ]);
  expect((await listMemberTimeline(userId, oak.id)).entries).toMatchObject([{ body: 'Hello' }]);
  const [plan] = (await findOwnTicket(userId, 1))!.messages[0].attachments;
  expect(String(await getFile(attachmentKey(plan.id)))).toBe('Plan');

  expect(await newShopper(userId).order()).toMatchObject({
    number: '100002',
    lines: [{ product: 'oak-board', quantity: 2 }],
  });
});
