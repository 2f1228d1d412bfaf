import { expect, test } from 'vitest';
import { fingerprint, mapTexts, mergeTexts, stateOf, textsIn } from './translations';

const stored = { de: { name: { text: 'Kissen', source: 'old' }, summary: { text: 'Weich', source: 'old' } } };

test('a fingerprint is FNV-1a, which stored translations depend on, and ignores spacing', () => {
  expect([fingerprint(''), fingerprint('a'), fingerprint('foobar')]).toEqual([
    '811c9dc5',
    'e40c292c',
    'bf9cf968',
  ]);
  expect(fingerprint(' Two\u00a0\n words ')).toBe(fingerprint('Two words'));
});

test('a translation is missing, older than its source or up to date', () => {
  const { name } = stored.de;
  expect([stateOf(undefined, 'old'), stateOf(name, 'new'), stateOf(name, 'old')]).toEqual([
    'missing',
    'outdated',
    'current',
  ]);
});

test('merging keeps what is not named, and the fingerprint of what is unchanged', () => {
  expect(
    mergeTexts(stored, { de: { name: 'Kissen', title: 'Titel' }, fr: { name: 'Coussin' } }, () => 'new'),
  ).toEqual({
    de: { ...stored.de, title: { text: 'Titel', source: 'new' } },
    fr: { name: { text: 'Coussin', source: 'new' } },
  });
});

test('empty text removes a translation, and a language goes with its last one', () => {
  expect(
    textsIn(
      mergeTexts(stored, { de: { name: '' } }, () => 'new'),
      'de',
    ),
  ).toEqual({ summary: 'Weich' });
  expect(mergeTexts(stored, { de: { name: '', summary: '' }, fr: { name: '' } }, () => 'new')).toEqual({});
  expect(mapTexts(stored, () => '')).toEqual({});
});
