import { expect, test } from 'vitest';
import { z } from 'zod';
import { accepted, refused } from '@/testing/samples';
import { checkSettings, fieldsOf, readSettings } from './fields';

const schema = z.object({
  accountName: z.string().min(3),
  apiKey: z.string(),
  pin: z.string().optional().meta({ secret: true, title: 'PIN', description: 'From your bank.' }),
  fee: z.int().default(150).meta({ money: true }),
  share: z.number().optional(),
  sandbox: z.boolean().default(true),
  speed: z.enum(['slow', 'fast']).default('slow'),
});
const fields = accepted(fieldsOf(schema));
const read = (typed, before = {}) => readSettings(fields, typed, before, 'GBP');

test('a schema gives a field for each setting, and a key is secret without being marked', () => {
  expect(fields.map(({ label, control, isRequired }) => [label, control, isRequired])).toEqual([
    ['Account name', 'line', true],
    ['Api key', 'secret', true],
    ['PIN', 'secret', false],
    ['Fee', 'money', false],
    ['Share', 'number', false],
    ['Sandbox', 'tick', false],
    ['Speed', 'choice', false],
  ]);
});

test('text is read as each setting’s type, and a box that is not ticked is false', () => {
  const typed = { 'settings.accountName': ' Jo\0 ', 'secrets.apiKey': 'k', 'settings.fee': '2.50' };
  expect(accepted(read({ ...typed, 'settings.share': '0.5' }))).toEqual({
    accountName: 'Jo',
    apiKey: 'k',
    fee: 250,
    share: 0.5,
    sandbox: false,
  });
});

test('an empty secret keeps what is stored, unless it is cleared', () => {
  const values = accepted(
    read({ 'settings.accountName': 'Acme', 'clear.pin': 'true' }, { apiKey: 'k', pin: '1' }),
  );
  expect(values).toEqual({ accountName: 'Acme', apiKey: 'k', sandbox: false });
});

test('errors are named as their fields are', () => {
  expect(refused(read({ 'settings.share': 'half' })).fields).toEqual({
    'settings.accountName': 'Fill this in.',
    'secrets.apiKey': 'Fill this in.',
    'settings.share': 'Enter a number, such as 2.5.',
  });
  expect(refused(checkSettings(schema, fields, { accountName: 'Jo', apiKey: 'k' })).field).toBe(
    'settings.accountName',
  );
});
