import sharp from 'sharp';
import { beforeEach, describe, expect, test } from 'vitest';
import { mediaUrl } from '@/domain/media/media';
import { getFile } from '@/infrastructure/files/storage';
import { placeOrder } from '@/services/checkout/place-order';
import { changeStates } from '@/services/content/change-state';
import { restoreVersion } from '@/services/content/restore-version';
import { runCommand } from '@/services/content/run-command';
import { deleteMedia, mediaKey, savePicture } from '@/services/media/media';
import { newEditor } from '@/testing/content';
import { command, markPaid } from '@/testing/orders';
import { accepted, checkout, refused } from '@/testing/samples';
import { newCustomer, newShopper } from '@/testing/shop';
import { addToBasket } from '../basket/edit-basket';
import { findForSale } from '../catalogue/find-product';
import { listVersions } from '../content/history';
import { findFile } from './purchased-files';

let editor;

beforeEach(async () => {
  editor = await newEditor();
});

describe('an event’s spaces', () => {
  const left = async (id) => (await findForSale(id))?.variants[0].stock;

  test('are not oversold in a rush, nor while an editor publishes', async () => {
    const id = await editor.publish('event', 'Class', { spaces: 4, price: 6500 });
    const shoppers = Array.from({ length: 12 }, () => newShopper());
    for (const shopper of shoppers) await shopper.add('/events/class');

    const [, ...results] = await Promise.all([
      editor.save(id, { summary: 'Nearly full' }),
      ...shoppers.map((shopper) => placeOrder(shopper, checkout)),
    ]);

    expect([results.filter(({ ok }) => ok).length, await left(id)]).toEqual([4, 0]);
  });

  test('come back when an order is cancelled, and stay back when the event is edited', async () => {
    const id = await editor.publish('event', 'Class', { spaces: 4, price: 6500 });
    const shopper = newShopper();
    await shopper.add('/events/class', {}, 3);
    const order = await shopper.order();
    accepted(await command(order, { command: 'cancel', reason: '', restock: true }));
    accepted(await editor.save(id, { summary: 'Room again' }));
    expect([order.deliveryKind, await left(id)]).toEqual(['none', 4]);
  });

  test('count what is sold when they are changed, and are not restored with an old version', async () => {
    const id = await editor.publish('event', 'Class', { spaces: 4, price: 6500 });
    const shopper = newShopper();
    await shopper.add('/events/class', {}, 3);
    expect(await shopper.order()).toMatchObject({
      total: 19_500,
      lines: [{ name: 'Class (1 July 2999, 10:00 · Somewhere)', product: '/events/class' }],
    });

    expect(refused(await editor.save(id, { spaces: 2 })).field).toBe('spaces');
    accepted(await editor.save(id, { spaces: 8 }));
    accepted(await restoreVersion(id, (await listVersions(id))[1].id, editor.id));
    expect(await left(id)).toBe(5);
  });

  test.each([
    ['is repriced', { price: 7000 }, 'repriced'],
    ['is moved', { startTime: '11:00' }, 'renamed'],
    ['has started', { date: '2001-01-01' }, 'product-unavailable'],
    ['loses its price', { price: null }, 'product-unavailable'],
  ])('in a basket say so when the event %s', async (_event, changes, code) => {
    const id = await editor.publish('event', 'Class', { price: 6500 });
    const shopper = newShopper();
    await shopper.add('/events/class');
    accepted(await editor.save(id, changes));
    expect((await shopper.line()).changes[0].code).toBe(code);
  });
});

test('what has no price cannot be put in a basket', async () => {
  await editor.publish('page', 'About');
  await editor.publish('download', 'Free sheet');
  for (const product of ['/about', '/downloads/free-sheet', 'about']) {
    expect(refused(await addToBasket(newShopper(), { product, quantity: 1, options: {} })).code).toBe(
      'not-found',
    );
  }
});

describe('a file', () => {
  test('that is free opens for anyone who can see its page', async () => {
    const id = await editor.publish('download', 'Sheet');
    expect((await findFile(id, {}))?.name).toBe('pattern.txt');
    await changeStates([id], 'unpublish');
    expect(await findFile(id, {})).toBeUndefined();
  });

  test('that has been refunded no longer opens, though the rest of its order stands', async () => {
    const pattern = await editor.publish('download', 'Pattern', { price: 400 });
    const guide = await editor.publish('download', 'Guide', { price: 600 });
    const buyer = newShopper();
    await buyer.add('/downloads/pattern');
    await buyer.add('/downloads/guide');
    const order = await markPaid((await buyer.order()).number);
    const quantities = { [order.lines[0].id]: 1 };
    accepted(await command(order, { command: 'refund-lines', quantities, withDelivery: false, reason: '' }));
    expect(await findFile(pattern, { token: order.token })).toBeUndefined();
    expect((await findFile(guide, { token: order.token }))?.name).toBe('pattern.txt');
  });

  test('that has a price opens only for its buyer, only once paid, and from then on', async () => {
    const id = await editor.publish('download', 'Pattern', { price: 400 });
    const [buyer, other] = [await newCustomer(), await newCustomer()];
    await editor.publish('event', 'Class', { price: 100 });
    await other.add('/events/class');
    const othersOrder = await other.order();
    await markPaid(othersOrder.number);
    await buyer.add('/downloads/pattern');
    const { number, token, lines } = await buyer.order();
    const opens = (...askers) => Promise.all(askers.map(async (asker) => Boolean(await findFile(id, asker))));
    expect([lines[0].fileUrl, await opens({ token }, buyer)]).toEqual([`/files/${id}`, [false, false]]);

    await markPaid(number);
    expect(await opens({ token }, buyer, {}, other, { token: othersOrder.token })).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);

    await runCommand(id, { name: 'convert', type: 'page' }, editor.id);
    expect(await opens(buyer, other)).toEqual([true, false]);
  });
});

test('a gallery picture gives its camera data to the editor, small sizes to the public, and itself to a buyer', async () => {
  const photo = await sharp({ create: { width: 2_000, height: 1_000, channels: 3, background: '#9c3d25' } })
    .withExif({
      IFD0: { Make: 'Acme', Model: 'Acme One' },
      IFD2: {
        FNumber: '28/10',
        ExposureTime: '1/250',
        FocalLength: '35/1',
        ISOSpeedRatings: '200',
        DateTimeOriginal: '2030:05:04 23:30:00',
      },
      IFD3: {
        GPSLatitudeRef: 'N',
        GPSLatitude: '53/1 48/1 0/1',
        GPSLongitudeRef: 'W',
        GPSLongitude: '1/1 33/1 0/1',
      },
    })
    .jpeg()
    .toBuffer();
  const picture = accepted(await savePicture(new File([photo], 'loom.jpeg')));
  expect(picture.camera).toEqual({
    camera: 'Acme One',
    exposure: '35 mm · f/2.8 · 1/250 s · ISO 200',
    takenOn: '2030-05-04',
    latitude: 53.8,
    longitude: -1.55,
  });
  const stored = await Promise.all(
    ([400, 1_600, 'original'] as const).map(async (size) =>
      sharp(await getFile(mediaKey(picture.id, size))).metadata(),
    ),
  );
  expect(stored.map(({ width, exif }) => [width, exif])).toEqual([
    [400, undefined],
    [1_600, undefined],
    [2_000, undefined],
  ]);

  const id = await editor.publish('gallery-image', 'Loom', {
    image: { src: mediaUrl(picture.id), alt: '' },
    price: 900,
  });
  const buyer = newShopper();
  await buyer.add('/gallery/loom');
  const { number, token } = await buyer.order();
  await markPaid(number);
  expect([await findFile(id, {}), (await findFile(id, { token }))?.name]).toEqual([undefined, 'loom.jpg']);
  expect(refused(await deleteMedia(picture.id)).code).toBe('conflict');
});
