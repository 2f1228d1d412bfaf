import { beforeEach, describe, expect, test } from 'vitest';
import { decide, migrate, optionsOf, order, queue, rowOf } from '@/testing/legacy';
import { accepted, refused, valueOf } from '@/testing/samples';
import { reimport, stockSamples } from '@/testing/shop';

beforeEach(stockSamples);

describe('the review queue', () => {
  test('groups a text, suggests without applying, and one decision links every order, now and later', async () => {
    await migrate([
      rowOf(1, ['Fabric: Velvett']),
      rowOf(2, ['fabric: VELVETT', 'Cloth finish: Waxed']),
      rowOf(3, ['Fabric: Tweed']),
    ]);
    expect(await queue()).toMatchObject([
      {
        text: 'Velvett',
        orders: 2,
        examples: ['1', '2'],
        products: ['Cushion'],
        candidates: [{ name: 'Velvet', suggested: true }, { suggested: false }, { suggested: false }],
      },
      { text: 'Cloth finish', orders: 1 },
      { text: 'Tweed', orders: 1 },
    ]);
    accepted(await decide('Velvett', 'Velvet'));
    accepted(await decide('Tweed'));
    expect((await migrate([rowOf(4, ['Fabric: velvett']), rowOf(5, ['Fabric: Tweed'])])).needsReview).toBe(0);
    expect(
      await Promise.all([1, 2, 4, 5].map(async (number) => (await optionsOf(number))[0].fabric)),
    ).toEqual(['velvet', 'velvet', 'velvet', 'tweed']);
    expect([(await order(1)).total, (await queue()).map(({ text }) => text)]).toEqual([
      6000,
      ['Cloth finish'],
    ]);
  });

  test('links an option, an unreadable answer and a product, and asks what follows from it', async () => {
    await migrate([
      rowOf(1, ['Cloth: Linen']),
      rowOf(2, ['Width: about a metre'], 2),
      rowOf(3, ['Fabric: Silk'], 'OLD-7'),
    ]);
    expect(refused(await decide('about a metre', 'wide')).field).toBe('answer');
    for (const [text, answer] of [
      ['Cloth', 'Fabric'],
      ['about a metre', '1 m'],
      ['OLD-7', 'CUSH'],
    ])
      accepted(await decide(text, answer));
    expect(await Promise.all([1, 2, 3].map(optionsOf))).toEqual([
      [{ fabric: 'linen' }],
      [{ width: 100 }],
      [{ fabric: 'silk' }],
    ]);
    expect((await queue()).map(({ text }) => text)).toEqual(['Silk']);
  });

  test('gets a label that two values share, and two answers to one choice', async () => {
    await reimport('cushion', (cushion) => (valueOf(cushion, 'colour', 'navy').label = 'beige'));
    await migrate([rowOf(1, ['Colour: Beige']), rowOf(2, ['Fabric: Linen', 'Fabric: Velvet'])]);
    expect((await queue()).map(({ kind, text }) => [kind, text])).toEqual([
      ['value', 'Beige'],
      ['answer', 'Velvet'],
    ]);
  });
});
