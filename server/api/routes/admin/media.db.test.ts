import { beforeEach, expect, test } from 'vitest';
import { startAdminApi } from '@/testing/admin-api';
import { blame } from '@/testing/admin-client';
import { sidewaysPhoto } from '@/testing/photos';

let admin;

async function upload(bytes, name, query = '') {
  const form = new FormData();
  form.set('file', new File([bytes], name));
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  return admin(`POST /media${query}`, Buffer.from(await encoded.arrayBuffer()), headers);
}

beforeEach(async () => void (admin = await startAdminApi()));

test('a picture is uploaded, described and found, and stays once something uses it', async () => {
  const { id, url, width } = (await upload(await sidewaysPhoto(), 'bench.jpg')).json;
  expect([url, width]).toEqual([`/media/${id}.webp`, 40]);
  await admin(`PATCH /media/${id}`, { alt: 'The workshop' });
  expect((await admin('GET /media?q=workshop')).json.items).toMatchObject([{ id, alt: 'The workshop' }]);
  await admin('PUT /products/bench', { name: 'Bench', price: 100, images: [{ src: url }] });
  expect((await admin(`DELETE /media/${id}`)).status).toBe(409);
});

test('files are paged, sold as downloads, and deleted', async () => {
  const first = (await upload('One', 'one.txt', '?kind=file')).json;
  const second = (await upload('Two', 'two.txt', '?kind=file')).json;
  const { items, next } = (await admin('GET /media?limit=1')).json;
  expect(items).toEqual([first]);
  expect((await admin(`GET /media?limit=1&cursor=${next}`)).json).toEqual({ items: [second], next: null });
  const download = { type: 'download', fields: { name: 'Plans', file: first }, publish: true };
  expect((await admin('POST /content', download)).json.published).toBe(true);
  expect((await admin(`DELETE /media/${second.id}`)).status).toBe(200);
  expect((await admin(`GET /media/${second.id}`)).status).toBe(404);
});

test('what is not a picture is refused', async () => {
  expect(blame(await upload('Words', 'photo.jpg'))).toEqual([422, 'file']);
  expect(blame(await admin('POST /media', {}))).toEqual([422, 'file']);
  expect((await admin('GET /media/7')).status).toBe(404);
});
