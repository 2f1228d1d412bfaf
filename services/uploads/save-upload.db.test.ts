import sharp from 'sharp';
import { beforeEach, expect, test } from 'vitest';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findUpload } from '@/db/repositories/uploads/uploads';
import { getFile } from '@/infrastructure/files/storage';
import { HEIC_START, sidewaysPhoto } from '@/testing/photos';
import { worded } from '@/testing/phrases';
import { accepted, refused } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { readCamera } from '../media/read-camera';
import { saveUpload } from './save-upload';
import { uploadKey } from './upload-files';

let shopper;
const send = (bytes, name = 'holiday.jpg') =>
  saveUpload(shopper, new File([bytes], name, { type: 'image/jpeg' }));

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
});

test('a sideways photo is shown upright, with no location', async () => {
  const original = await sidewaysPhoto();
  expect(await sharp(original).metadata()).toMatchObject({ orientation: 6, exif: expect.any(Buffer) });

  const { id } = accepted(await send(original));

  for (const size of ['full', 'preview'] as const) {
    const stored = sharp(await getFile(uploadKey(id, size)), { autoOrient: true });
    const { autoOrient, exif, xmp } = await stored.metadata();
    expect([autoOrient, readCamera(exif).latitude, xmp]).toEqual([
      { width: 40, height: 60 },
      undefined,
      undefined,
    ]);
    const [red] = await stored.extract({ left: 35, top: 5, width: 1, height: 1 }).raw().toBuffer();
    expect(red).toBeGreaterThan(240);
  }
});

test.each([
  ['HEIC', HEIC_START],
  ['SVG', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'],
  ['HTML', '<p>Not a picture</p>'],
])('%s is refused, whatever it is called, naming what we accept', async (_format, bytes) => {
  expect(worded(refused(await send(bytes)).detail)).toContain('a JPEG, PNG, WebP, AVIF, GIF or TIFF');
});

test.each(['png', 'webp', 'avif', 'gif', 'tiff'] as const)('%s is accepted', async (format) => {
  const bytes = await sharp(await sidewaysPhoto(), { autoOrient: true })
    .toFormat(format)
    .toBuffer();
  expect(accepted(await send(bytes))).toMatchObject({
    width: 40,
    height: 60,
    contentType: `image/${format}`,
  });
});

test('a file over 25 MB is refused', async () => {
  expect(refused(await send(new Uint8Array(25 * 1024 * 1024 + 1))).code).toBe('too-large');
});

test('a photo stays on its mug from white to black and into the order', async () => {
  const { id: photo } = accepted(await send(await sidewaysPhoto()));
  const lineId = await shopper.add('photo-mug', { photo });
  accepted(await shopper.change(lineId, { glaze: 'black' }));

  const order = await shopper.order();

  expect(order.lines).toMatchObject([
    {
      sku: 'MUG-B',
      unitPrice: 1700,
      options: { glaze: 'black', photo },
      description: [{}, { value: 'holiday.jpg' }],
    },
  ]);
  expect((await findCatalogueProduct('photo-mug'))?.variants?.map(({ stock }) => stock)).toEqual([20, 2]);
  expect(await findUpload(photo, newShopper(), { token: order.token })).toBeDefined();
});

test('a stranger can neither see an upload nor put it in their basket', async () => {
  const { id: photo } = accepted(await send(await sidewaysPhoto()));
  const stranger = newShopper();
  await stranger.add('cushion');
  const { token } = await stranger.order();
  expect(await findUpload(photo, shopper, {})).toBeDefined();
  expect(await findUpload(photo, stranger, { token })).toBeUndefined();
  expect(
    refused(await addToBasket(stranger, { product: 'photo-mug', quantity: 1, options: { photo } })).field,
  ).toBe('photo');
});
