import { expect, test } from 'vitest';
import { connectionFrom } from './mail-account';

const typed = {
  host: 'mail.example.com',
  port: 25,
  security: 'starttls',
  username: 'shop',
  password: 'hush',
};

test.each([
  [{}, undefined],
  [{ security: 'none' }, 'security'],
  [{ security: 'none', host: 'localhost' }, undefined],
  [{ security: 'none', username: '', password: '' }, undefined],
  [{ username: '' }, 'username'],
  [{ password: '' }, 'password'],
])('with %j, the field at fault is %s', (change, field) => {
  expect(connectionFrom({ ...typed, ...change }).problem?.field).toBe(field);
});
