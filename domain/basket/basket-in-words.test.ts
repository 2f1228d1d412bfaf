import { expect, test } from 'vitest';
import { accepted, context, loaded, optionOf } from '@/testing/samples';
import { describe, shownValue } from '../customisations/customisation';
import { configure } from '../pricing/configure';
import { builtInTexts } from '../words/built-in';
import { compileCatalogue } from '../words/compile';
import { createTranslator } from '../words/translator';
import { addLine } from './add-line';
import { allChanges, reviewBasket } from './review';
import { translateBasket } from './translate-basket';

const [german, french, american] = ['de', 'fr', 'en-US'].map((language) =>
  createTranslator(compileCatalogue(builtInTexts(language)), { language, locale: language, timeZone: 'UTC' }),
);

function add(product, options = {}, language = undefined) {
  const empty = translateBasket({ lines: [], products: [product], context }, language);
  return addLine(empty, { product: product.path, quantity: 1, options }, 'line');
}

test.each([
  ['1,5 m', 150],
  ['135,5', 135.5],
  ['150 Zentimeter', 150],
  ['1,5 mètres', 150],
  ['150 centímetros', 150],
  ['50 Zoll', 127],
  ['50 pouces', 127],
  ['50 pulgadas', 127],
])('a width typed as %s is %d cm', (width, centimetres) => {
  expect(configure(loaded('curtain'), { width }, context).selections.width).toBe(centimetres);
});

test('a refusal is said in the reader’s words and numbers', () => {
  const { width } = add(loaded('curtain'), { width: '1355,5' }).problem.fields;

  expect(german.say(width)).toBe('Width muss 40–300 cm betragen, nicht 1355,5 cm.');
  expect(american.say(width)).toBe('Width must be 40–300 cm, not 1355.5 cm.');
});

test.each([
  ['cushion', 'rush', true, 'Ja', 'Oui'],
  ['curtain', 'width', 135.5, '135,5 cm', '135,5 cm'],
  ['photo-mug', 'needed-by', '2030-07-31', '31. Juli 2030', '31 juillet 2030'],
])('the %s’s %s, stored in English, is shown in any language', (path, key, value, inGerman, inFrench) => {
  const product = loaded(path);
  const { customisations } = configure(product, { [key]: value }, context);
  const [answer] = describe([optionOf(product, key)], customisations);

  expect([german, french].map((t) => t.say(shownValue(answer)))).toEqual([inGerman, inFrench]);
});

test('drift is a whole sentence with the reader’s money', () => {
  const { basket } = accepted(add(loaded('cushion'), { rush: true }));
  const dearer = loaded('cushion');
  Object.assign(optionOf(dearer, 'rush'), { price: 123_450 });
  const [change] = allChanges(reviewBasket({ ...basket, products: [dearer] }));

  expect(german.say(change.message)).toMatch(
    /^Der Preis für .+ \(Ja\) ist von .+ auf 1\.234,50\s£ gestiegen\.$/,
  );
});

function ticket(date, written) {
  const nameSuffix = ` (${written}, 10:00 · The yard)`;
  return {
    ...loaded('oak-board'),
    name: `Open day${nameSuffix}`,
    nameSuffix,
    event: { date, startTime: '10:00', venue: 'The yard', languages: ['de', 'fr'] },
    translations: { de: { venue: { text: 'Der Hof', source: '' } } },
  };
}

test('a ticket has its date in the reader’s language, and only a new date is drift', () => {
  const sold = ticket('2030-12-31', '31 December 2030');
  const { lines } = accepted(add(sold, {}, 'de')).basket;
  const changes = (product, language) =>
    allChanges(reviewBasket(translateBasket({ lines, products: [product], context }, language)));

  expect(lines[0].name).toBe('Open day (31. Dezember 2030, 10:00 · Der Hof)');
  for (const language of [undefined, 'de', 'fr']) expect(changes(sold, language)).toEqual([]);
  expect(changes(ticket('2031-01-05', '5 January 2031'), 'de')).toMatchObject([
    { code: 'renamed', to: 'Open day (5. Januar 2031, 10:00 · Der Hof)' },
  ]);
});
