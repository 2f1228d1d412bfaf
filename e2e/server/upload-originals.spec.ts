import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from '../support/fixtures';

test('an original is served in its own format, and a TIFF only as an attachment', async ({
  shop,
  request,
}) => {
  for (const [name, type, disposition, viewType, facts] of [
    ['upload-cmyk.jpg', 'image/jpeg', 'inline', 'image/jpeg', { space: 'cmyk' }],
    ['upload-two-pages.tif', 'image/tiff', 'attachment', 'image/webp', { pages: 2 }],
  ] as const) {
    const file = { name, mimeType: 'text/html', buffer: readFileSync(`testing/pictures/${name}`) };
    const { id } = await (await request.post(`${shop.url}/api/v1/uploads`, { multipart: { file } })).json();

    const full = await request.get(`${shop.url}/uploads/${id}?size=full`);
    expect(full.headers()).toMatchObject({
      'content-type': type,
      'content-disposition': `${disposition}; filename*=UTF-8''${name}`,
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("default-src 'none'"),
    });
    expect(await sharp(await full.body()).metadata()).toMatchObject(facts);
    const view = await request.get(`${shop.url}/uploads/${id}?size=view`);
    expect(view.headers()['content-type']).toBe(viewType);
  }
});
