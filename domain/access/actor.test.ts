import { expect, test } from 'vitest';
import { can, readableAreas, refuseBeyondOwn } from './actor';
import { permissionsForm } from './forms';
import { describeGrants, permissions } from './permissions';

const heldWith = (...granted) => permissions.filter((each) => can({ permissions: granted }, each));

test.each([
  ['tax:read', ['tax:read']],
  ['tax:write', ['tax:read', 'tax:write']],
  ['work:write', ['work:read', 'work:write']],
  ['orders:read', ['orders:read', 'work:read']],
  ['orders:write', ['orders:read', 'orders:write', 'work:read', 'work:write']],
  ['products:write', ['products:read', 'products:write', 'stock:read', 'stock:write']],
  ['an-old-area:write', []],
])('%s gives exactly %j', (granted, held) => {
  expect(heldWith(granted)).toEqual(held);
});

test('a visitor has no permission, and "everything" is more than all of today’s', () => {
  expect(can(undefined, 'work:read')).toBe(false);
  expect(heldWith('*')).toEqual(permissions);
  expect(can({ permissions }, '*')).toBe(false);
});

test('someone may pass on what their permissions include, and no more', () => {
  const actor = { permissions: ['orders:write', 'tax:read'] };
  expect(refuseBeyondOwn(actor, ['work:write', 'orders:read'], 'That key')).toBeUndefined();
  expect(refuseBeyondOwn(actor, ['tax:write'], 'That key')?.problem.code).toBe('forbidden');
  expect(readableAreas(actor)).toEqual(['orders', 'work', 'tax']);
});

test('the form takes only known permissions, and never "everything"', () => {
  const read = (grant) => permissionsForm.safeParse({ name: 'Clerk', grant }).data?.permissions;
  expect(read({ tax: 'tax:write', media: '' })).toEqual(['tax:write']);
  expect([read({ tax: '*' }), read({ reports: 'reports:write' })]).toEqual([undefined, undefined]);
});

test('permissions are described in the owner’s words', () => {
  expect(describeGrants(['tickets:write', 'orders:read'])).toBe('Changes Help desk. Sees Orders.');
  expect(describeGrants(['*'])).toBe('Everything');
});
