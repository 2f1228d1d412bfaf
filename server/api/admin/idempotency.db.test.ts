import { sql } from 'drizzle-orm';
import { beforeEach, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { pruneIdempotencyKeys } from '@/db/repositories/integrations/idempotency-keys';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { transaction } from '@/db/transaction';
import { Busy } from '@/domain/shared/busy';
import { ok } from '@/domain/shared/result';
import { runOnce } from '@/services/integrations/run-once';
import { startAdminApi } from '@/testing/admin-api';
import { current, markPaid, orderOf } from '@/testing/orders';
import { checkout } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';

let admin, order;
beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi();
  order = await markPaid((await orderOf('oak-board')).number);
});

const refund = (amount, key = 'one', api = admin) =>
  api(`POST /orders/${order.number}/refunds`, { amount }, { 'idempotency-key': key });
const refunds = async () => (await current(order)).refunds.map(({ amount }) => amount);

test('requests that arrive together or later get one answer, and make one refund', async () => {
  const answers = await Promise.all([1, 2, 3, 4].map(() => refund(100)));
  await refund(200, 'two');
  answers.push(await refund(100));
  expect(answers[0]).toMatchObject({ status: 200, json: { refunded: 100 } });
  for (const { json, headers } of answers)
    expect([json, headers.etag]).toEqual([answers[0].json, answers[0].headers.etag]);
  expect(answers.filter(({ headers }) => headers['idempotent-replayed'])).toHaveLength(4);
  expect(await refunds()).toEqual([100, 200]);
});

test('a key cannot be used for another body or route, but means nothing to another API key', async () => {
  await refund(100);
  const reused = { status: 422, json: { code: 'idempotency-key-reused' } };
  expect(await refund(101)).toMatchObject(reused);
  expect(
    await admin(`POST /orders/${order.number}/payments`, { amount: 100 }, { 'idempotency-key': 'one' }),
  ).toMatchObject(reused);
  await refund(101, 'one', await startAdminApi());
  expect(await refunds()).toEqual([100, 101]);
});

test('a key is free again after a refusal, and after it expires', async () => {
  expect((await refund(999_999)).status).toBe(422);
  await refund(100);
  const age = () => pool()`update idempotency_keys set created_at = now() - interval '25 hours'`;
  await age();
  await refund(200);
  expect(await refunds()).toEqual([100, 200]);
  await age();
  await pruneIdempotencyKeys();
  expect(await pool()`select from idempotency_keys`).toHaveLength(0);
});

test('erasure removes the answers about that person alone, and a retry still does nothing', async () => {
  const add = (email) => admin('POST /customers', { name: 'Jo', email }, { 'idempotency-key': email });
  await refund(100);
  await add(checkout.email);
  await add('other@example.com');
  await admin(
    'POST /tickets',
    { name: 'Jo', email: checkout.email, subject: 'Hi', text: 'Hello' },
    { 'idempotency-key': 't' },
  );
  expect(JSON.stringify(await pool()`select * from idempotency_keys`)).not.toContain('example.com');

  await eraseGuest(checkout.email);
  expect(await pool()`select from idempotency_keys where answer is not null`).toHaveLength(1);
  expect((await add('other@example.com')).headers['idempotent-replayed']).toBe('true');
  expect((await refund(100)).status).toBe(409);
  expect(await refunds()).toEqual([100]);
});

test('work that threw is run again only if it was too busy to commit anything', async () => {
  async function retriesAfter(token, failing) {
    const request = { keyId: admin.keyId, token, requestHash: 'same' };
    await expect(runOnce(request, failing)).rejects.toThrow();
    return (await runOnce(request, async () => ok(1))).ok;
  }
  expect(await retriesAfter('busy', () => Promise.reject(new Busy()))).toBe(true);
  expect(await retriesAfter('fault', () => Promise.reject(new Error('Lost the connection')))).toBe(false);
  const commitThenThrow = async () => {
    await transaction((tx) => tx.execute(sql`select 1`));
    throw new Busy();
  };
  expect(await retriesAfter('late', commitThenThrow)).toBe(false);
});

test('a request whose process died is not run again', async () => {
  const request = { keyId: admin.keyId, token: 'one', requestHash: 'same' };
  const work = vi.fn(() => new Promise(() => undefined));
  void runOnce(request, work);
  await expect.poll(() => work.mock.calls).toHaveLength(1);
  await pool()`update idempotency_keys set created_at = now() - interval '1 minute'`;
  expect(await runOnce(request, work)).toMatchObject({ problem: { code: 'conflict' } });
  expect(work).toHaveBeenCalledOnce();
});
