import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sidewaysPhoto } from '@/testing/photos';
import { worded } from '@/testing/phrases';
import { accepted } from '@/testing/samples';
import { readCamera } from '../../media/read-camera';
import { readPicture } from '../read-picture';
import { keepOriginal, withRealExtension } from './keep-original';
import { cleanPhotoshopResources } from './photoshop';
import { cleanTiff } from './tiff';

const SECRET = 'Hidden-Lane';
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><place>${SECRET}</place></x:xmpmeta>`;

const keep = async (bytes) => accepted(await readPicture(new Blob([bytes]), keepOriginal));
const pixelsOf = (bytes, page = 0) => sharp(bytes, { page }).raw().toBuffer();
const sample = (name) => readFileSync(`testing/pictures/upload-${name}`);

async function printFacts(bytes) {
  const {
    format,
    density,
    space,
    icc,
    pages,
    bitsPerSample,
    orientation = 1,
  } = await sharp(bytes).metadata();
  return { format, density, space, icc, pages, bitsPerSample, orientation };
}

async function expectSamePicture(kept, sent) {
  const facts = await printFacts(sent);
  expect(await printFacts(kept)).toEqual(facts);
  for (let page = 0; page < (facts.pages ?? 1); page++)
    expect((await pixelsOf(kept, page)).equals(await pixelsOf(sent, page))).toBe(true);
}

async function described(format, options = {}) {
  return sharp(await sidewaysPhoto())
    .withMetadata({ density: 300, orientation: 6 })
    .withIccProfile('p3')
    .withExifMerge({ IFD0: { Make: SECRET }, IFD2: { LensModel: SECRET } })
    .withXmp(XMP)
    .toFormat(format, options)
    .toBuffer();
}

test.each([
  ['300dpi.jpg', { format: 'jpeg', density: 300 }],
  ['cmyk.jpg', { format: 'jpeg', space: 'cmyk' }],
  ['p3.jpg', { format: 'jpeg', icc: expect.any(Buffer) }],
  ['line-art.tif', { format: 'tiff' }],
  ['two-pages.tif', { format: 'tiff', pages: 2 }],
])('%s keeps its pixels and what a printer needs', async (name, facts) => {
  const { full } = await keep(sample(name));
  expect(await printFacts(full)).toMatchObject(facts);
  await expectSamePicture(full, sample(name));
});

test.each([
  ['jpeg', {}],
  ['jpeg', { progressive: true }],
  ['png', {}],
  ['webp', {}],
  ['webp', { lossless: true }],
  ['avif', { effort: 0 }],
  ['tiff', { compression: 'lzw' }],
  ['tiff', { bigtiff: true }],
  ['tiff', { tile: true, tileWidth: 16, tileHeight: 16, pyramid: true }],
])('%s %j loses its location and camera data, and nothing else', async (format, options) => {
  const sent = await described(format, options);
  expect(sent.includes(SECRET)).toBe(true);

  const { full, contentType } = await keep(sent);

  expect(contentType).toBe(`image/${format}`);
  expect(full.includes(SECRET)).toBe(false);
  const { exif, xmp } = await sharp(full).metadata();
  expect(readCamera(exif)).toEqual({});
  expect(String(xmp)).not.toContain(SECRET);
  await expectSamePicture(full, sent);
});

test('an upright photo with no resolution of its own is left with no EXIF data at all', async () => {
  const sent = await sharp(await sidewaysPhoto(), { autoOrient: true })
    .withExif({ IFD0: { Make: SECRET } })
    .toBuffer();
  expect((await sharp((await keep(sent)).full).metadata()).exif).toBeUndefined();
});

test('an animated GIF keeps its frames and loses its comment', async () => {
  const frames = ['red', 'blue'].map((background) => ({
    create: { width: 4, height: 4, channels: 3, background },
  }));
  const plain = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
  const comment = Buffer.from([0x21, 0xfe, SECRET.length, ...Buffer.from(SECRET), 0]);
  const { full } = await keep(Buffer.concat([plain.subarray(0, -1), comment, plain.subarray(-1)]));
  expect([full.equals(plain), (await printFacts(full)).pages]).toEqual([true, 2]);
});

test.each(['jpeg', 'png', 'webp', 'gif', 'tiff', 'avif'] as const)(
  'whatever follows the picture in a %s is left behind',
  async (format) => {
    const plain = await sharp(await sidewaysPhoto())
      .toFormat(format)
      .toBuffer();
    const { full } = await keep(Buffer.concat([plain, Buffer.from(`<script>${SECRET}</script>`)]));
    expect(full.includes(SECRET)).toBe(false);
  },
);

test.each(['jpeg', 'png', 'webp', 'gif', 'avif'] as const)(
  'a %s with nothing to hide is kept byte for byte',
  async (format) => {
    const plain = await sharp(await sidewaysPhoto())
      .toFormat(format)
      .toBuffer();
    expect((await keep(plain)).full.equals(plain)).toBe(true);
  },
);

/** A big-endian TIFF of one grey pixel, with a camera's name and a GPS directory. */
function locatedTiff({ next = 0 } = {}) {
  const entry = (tag, type, count, value) => [tag, type, 0, count, ...(type === 3 ? [value, 0] : [0, value])];
  const words = [
    [0x4d4d, 42, 0, 8, 8],
    ...[entry(256, 3, 1, 1), entry(257, 3, 1, 1), entry(258, 3, 1, 8), entry(262, 3, 1, 1)],
    ...[entry(271, 2, 11, 130), entry(273, 4, 1, 128), entry(279, 4, 1, 1), entry(34_853, 4, 1, 110)],
    [0, next, 1, ...entry(28, 7, 11, 141), 0, 0, 0x7f00],
  ].flat();
  return Buffer.concat([Buffer.from(new Uint16Array(words).buffer).swap16(), Buffer.from(SECRET + SECRET)]);
}

test('a TIFF loses its GPS directory and its camera', async () => {
  const { full, contentType } = await keep(locatedTiff());
  expect([contentType, full.includes(SECRET), (await pixelsOf(full))[0]]).toEqual([
    'image/tiff',
    false,
    0x7f,
  ]);
});

test('a TIFF whose pages go round in a loop is not followed for ever', () => {
  expect(() => cleanTiff(locatedTiff({ next: 8 }))).toThrow('damaged');
});

test('a Photoshop clipping path is kept, and its caption is not', () => {
  const resource = (id, text) =>
    Buffer.from([
      ...Buffer.from('8BIM'),
      id >> 8,
      id & 255,
      0,
      0,
      0,
      0,
      0,
      text.length,
      ...Buffer.from(text),
    ]);
  const [caption, path] = [resource(1028, 'Leeds!'), resource(2000, 'path')];
  expect(cleanPhotoshopResources(Buffer.concat([caption, path]))).toEqual(path);
});

test('a damaged file is refused or kept, and never throws', async () => {
  const files = await Promise.all(['jpeg', 'png', 'webp', 'tiff', 'avif'].map((format) => described(format)));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), fc.nat(400), fc.nat(255), async (file, at, byte) => {
      const kept = await readPicture(new Blob([Buffer.from(file).fill(byte, at, at + 1)]), keepOriginal);
      if (kept.ok) expect((await sharp(kept.value.full).metadata()).width).toBeGreaterThan(0);
      else expect(worded(kept.problem.detail)).toMatch(/cannot read|megapixels/);
    }),
    { seed: 14, numRuns: 100 },
  );
});

test('a file whose structure is damaged is redrawn without loss, and without its location', async () => {
  const sent = Buffer.concat([await described('avif', { effort: 0 }), Buffer.from('stray')]);
  const { full, contentType } = await keep(sent);
  expect([contentType, full.includes(SECRET)]).toEqual(['image/png', false]);
  expect(await pixelsOf(full)).toEqual(await sharp(sent, { autoOrient: true }).raw().toBuffer());
});

test('a download is named for what it is', () => {
  expect(withRealExtension('page.html', 'image/tiff')).toBe('page.tif');
});
