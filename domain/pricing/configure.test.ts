import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyLine, SEEDED } from '@/testing/arbitraries';
import { context, loaded, optionOf, valueOf } from '@/testing/samples';
import { readOptionFields } from '../customisations/option-fields';
import { configurationUrl, shareableUrl } from '../products/configuration-url';
import { drawPicture } from '../products/picture';
import { configure } from './configure';

const answer = (path, key, input) => {
  const { selections, issues } = configure(loaded(path), { [key]: input }, context);
  return issues[key]?.message ?? selections[key];
};

test('a cushion with nothing chosen is cotton and beige', () => {
  expect(configure(loaded('cushion'), {}, context).selections).toEqual({ fabric: 'cotton', colour: 'beige' });
});

test.each([135.5, '135,5', ' 135.5 cm', '1355 mm', '1.355m', '135.50 Centimetres'])(
  'width %j is 135.5',
  (typed) => {
    expect(answer('curtain', 'width', typed)).toBe(135.5);
  },
);

test.each([
  ['curtain', 'width', 301, 'Width must be 40–300 cm, not 301 cm.'],
  ['curtain', 'width', '-50', 'Width must be 40–300 cm, not -50 cm.'],
  ['curtain', 'width', 135.2, 'Width goes in steps of 0.5 cm, so 135.2 cm cannot be made.'],
  ['curtain', 'width', '1,355 mm', 'Width: write 1355 mm or 1.355 mm, so that we cannot misread it.'],
  ['curtain', 'width', '135 furlongs', 'Width must be a number of cm, such as 40.'],
  ['curtain', 'width', '', 'Enter “Width”.'],
  ['cushion', 'fabric', 'silk', 'Fabric must be one of: Cotton, Linen, Velvet.'],
  ['cushion', 'fabric', '', 'Choose “Fabric”.'],
  ['cushion', 'trims', ['piping', 'lace'], 'Trims must be one of: Piping, Tassels.'],
  ['cushion', 'monogram', 'Thirteen long', 'Monogram can have at most 12 characters.'],
  ['cushion', 'monogram', 'a\0b', 'Monogram has a character that cannot be printed.'],
  ['cushion', 'monogram', { text: 'A' }, 'Monogram must be text.'],
  ['cushion', 'rush', 'soon', 'Rush order must be true or false.'],
  ['photo-mug', 'handle-colour', 'red', 'Handle colour must be a colour code, such as #1f3a5f.'],
  ['photo-mug', 'needed-by', '2030-06-05', 'Needed by must be 6 June 2030 or later.'],
  ['photo-mug', 'needed-by', '2031-02-29', 'Needed by must be a date, written year-month-day.'],
  [
    'photo-mug',
    'photo',
    '00000000-0000-0000-0000-000000000000',
    'Your photo: we cannot find that file. Please upload it again.',
  ],
])('%s refuses %s of %j', (path, key, input, message) => {
  expect(answer(path, key, input)).toEqual(message);
});

test.each([
  ['cushion', 'fabric', null, 'cotton'],
  ['cushion', 'trims', ['tassels', 'piping', 'tassels'], ['piping', 'tassels']],
  ['cushion', 'trims', [], undefined],
  ['cushion', 'monogram', '  Zoe\u0308\n', 'Zoë'],
  ['cushion', 'monogram', '   ', undefined],
  ['cushion', 'monogram', '\u200b\u2060', undefined],
  ['cushion', 'rush', false, undefined],
  ['photo-mug', 'handle-colour', 'F0A', '#ff00aa'],
  ['photo-mug', 'needed-by', '2030-06-06', '2030-06-06'],
])('%s takes %s of %j as %j', (path, key, input, value) => {
  expect(answer(path, key, input)).toEqual(value);
});

test('a default that is turned down stays turned down', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'rush').default = true;
  const { selections } = configure(cushion, { rush: false }, context);
  expect(configure(cushion, {}, context).unitPrice).toBe(4600);
  expect(configure(cushion, selections, context).unitPrice).toBe(4000);
});

test('an option hidden by a condition hides those that depend on it, whatever their order', () => {
  const cushion = loaded('cushion');
  optionOf(cushion, 'trims').when = { option: 'monogram' };
  optionOf(cushion, 'monogram').when = { option: 'rush' };
  const options = { trims: ['piping'], monogram: 'A' };
  expect(configure(cushion, options, context).unitPrice).toBe(4000);
  expect(configure(cushion, { ...options, rush: true }, context).unitPrice).toBe(5400);
});

test('a combination with no variant is refused by name', () => {
  const mug = loaded('photo-mug');
  mug.variants.pop();
  expect(configure(mug, { glaze: 'black' }, context).issues.glaze?.message).toEqual(
    'Photo mug is not made in Black.',
  );
});

test('the picture stacks what was chosen between base and overlay', () => {
  const cushion = { ...loaded('cushion'), picture: { base: '/base.svg', overlay: '/shade.svg' } };
  const box = { x: 10, y: 10, width: 50, height: 20, colourFrom: 'colour' };
  Object.assign(optionOf(cushion, 'colour'), { tint: '/shape.svg', depth: -1 });
  valueOf(cushion, 'colour', 'navy').swatch = '#112244';
  valueOf(cushion, 'fabric', 'velvet').layer = '/velvet.svg';
  optionOf(cushion, 'monogram').box = box;

  expect(drawPicture(cushion, { fabric: 'velvet', colour: 'navy', monogram: 'MW' }, context)).toEqual([
    { type: 'image', src: '/base.svg' },
    { type: 'tint', src: '/shape.svg', colour: '#112244' },
    { type: 'image', src: '/velvet.svg' },
    { type: 'text', box, text: 'MW', colour: '#112244' },
    { type: 'image', src: '/shade.svg' },
  ]);
});

test('a shared address leaves out the shopper’s upload', () => {
  expect(shareableUrl(loaded('photo-mug'), { photo: '00000000-0000-0000-0000-000000000000' })).toBe(
    '/products/photo-mug?custom=1&o.glaze=white',
  );
});

test('any configuration comes back from its address unchanged', () => {
  fc.assert(
    fc.property(anyLine, ({ product: path, options }) => {
      const product = loaded(path);
      const { searchParams } = new URL(configurationUrl(product, options), 'http://localhost');
      expect(configure(product, readOptionFields(searchParams), context)).toEqual(
        configure(product, options, context),
      );
    }),
    SEEDED,
  );
});

test('no input, however odd, makes a kind throw', () => {
  const products = ['cushion', 'curtain', 'photo-mug'].map(loaded);
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      for (const product of products) {
        const input = Object.fromEntries(product.options.map(({ key }) => [key, value]));
        expect(configure(product, input, context).unitPrice).toBeGreaterThanOrEqual(0);
      }
    }),
    SEEDED,
  );
});
