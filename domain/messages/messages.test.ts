import { expect, test } from 'vitest';
import { sourceFiles } from '@/testing/source-files';
import { builtInTexts, shippedTexts } from '../words/built-in';
import { leftOut, wordingFault } from '../words/check-wording';
import { sourceTexts } from '../words/english';

const keys = Object.keys(sourceTexts);

test.each(['en-GB', 'en-US', 'de', 'fr', 'es'])(
  '%s has every message, with the source’s placeholders',
  (language) => {
    const texts = shippedTexts(language)!;
    expect(Object.keys(texts).sort()).toEqual(keys.toSorted());
    const faults = Object.entries(texts).flatMap(([key, text]) => {
      const fault = text ? (wordingFault(key, text) ?? leftOut(key, text).join()) : 'It is empty.';
      return fault ? `${key}: ${fault}` : [];
    });
    expect(faults).toEqual([]);
  },
);

test('the English that stands in for another language is valid', () => {
  expect(Object.entries(builtInTexts('ru')).filter(([key, text]) => wordingFault(key, text))).toEqual([]);
});

test('US English has only what differs', () => {
  const repeated = [...sourceFiles]
    .filter(([file]) => file.startsWith('domain/messages/en-US/'))
    .flatMap(([file, text]) => {
      const source = sourceFiles.get(file.replace('en-US', 'en-GB'))!;
      return (text.match(/^ {4}\w+:\s+'.*',$/gm) ?? []).filter((line) => source.includes(line));
    });
  expect(repeated).toEqual([]);
});

test('no two files have a section of the same name, since one would hide the other', () => {
  const sections = [...sourceFiles]
    .filter(([file]) => file.startsWith('domain/messages/en-GB/'))
    .flatMap(([, text]) => text.match(/(?<=^ {2})\w+(?=: \{)/gm) ?? []);
  expect(new Set(sections)).toEqual(new Set(keys.map((key) => key.split('.')[0])));
  expect(sections.filter((section, index) => sections.indexOf(section) !== index)).toEqual([]);
});

test('every message is used', () => {
  const quoted = new Set(
    [...sourceFiles.values()].flatMap((text) => text.match(/(?<=['"])\w+\.\w+(?=['"])/g) ?? []),
  );
  expect(keys.filter((key) => !quoted.has(key))).toEqual([]);
});
