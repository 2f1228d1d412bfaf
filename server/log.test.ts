import { DrizzleQueryError } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { describeError, loggedPath } from './log';

test('a failed statement is logged without its values', () => {
  const cause = Object.assign(new Error('duplicate key'), {
    code: '23505',
    detail: 'Key (email)=(hush@example.com)',
  });
  for (const error of [
    new DrizzleQueryError('insert', ['hush'], cause),
    new DrizzleQueryError('insert', ['hush']),
  ])
    expect(JSON.stringify(describeError(error))).not.toContain('hush');
  expect(describeError(new DrizzleQueryError('insert', [], cause))).toMatchObject({
    code: '23505',
    message: 'duplicate key',
  });
});

test('a path is logged without its tokens', () => {
  expect(['/orders/1?token=hush', `/shared/${'a'.repeat(43)}`].map(loggedPath)).toEqual([
    '/orders/1',
    '/shared/…',
  ]);
});
