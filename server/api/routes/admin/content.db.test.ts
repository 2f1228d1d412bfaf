import { randomUUID } from 'node:crypto';
import { beforeEach, expect, test } from 'vitest';
import { typeInfos } from '@/db/content-types/registry';
import { startAdminApi } from '@/testing/admin-api';
import { blame, startPolling } from '@/testing/admin-client';
import { productId, stockSamples } from '@/testing/shop';

let admin;
const create = async (type, fields, more = {}) =>
  (await admin('POST /content', { type, fields, ...more })).json;

beforeEach(async () => void (admin = await startAdminApi()));

test.each(typeInfos.map(({ type }) => type))(
  'a %s has its type’s fields, and can be sent back unchanged',
  async (type) => {
    const { fields } = (await admin('GET /content-types')).json.items.find((each) => each.type === type);
    const made = await create(type, { name: 'First' });
    expect(Object.keys(made.fields)).toEqual(fields.map(({ name }) => name));
    expect(made).toMatchObject({ type, path: 'first', published: false, draft: null });
    expect((await admin(`PATCH /content/${made.id}`, { fields: made.fields })).json).toEqual(made);
  },
);

test('a post is drafted, published, and restored from a version', async () => {
  const { id, versionId } = await create(
    'post',
    { name: 'Oak', body: '<p onclick="x()">One</p>' },
    { publish: true },
  );
  const at = `/content/${id}`;
  expect(
    (await admin(`PATCH ${at}`, { fields: { body: '<p>Two</p><script>x</script>' } })).json,
  ).toMatchObject({
    published: true,
    fields: { body: '<p>One</p>' },
    draft: { body: '<p>Two</p>' },
  });
  expect((await admin(`POST ${at}/versions/${versionId}/restore`)).status).toBe(409);
  expect((await admin(`POST ${at}/publish`)).json).toMatchObject({
    fields: { body: '<p>Two</p>' },
    draft: null,
  });
  expect((await admin(`GET ${at}/versions/${versionId}`)).json.fields.body).toBe('<p>One</p>');
  expect((await admin(`POST ${at}/versions/${versionId}/restore`)).json.fields.body).toBe('<p>One</p>');

  const { items, next } = (await admin(`GET ${at}/versions?limit=2`)).json;
  expect(items).toMatchObject([{ number: 3, who: 'API key “Accounts”' }, { number: 2 }]);
  expect((await admin(`GET ${at}/versions?cursor=${next}`)).json).toMatchObject({
    items: [{ number: 1 }],
    next: null,
  });
});

test('a draft can be scheduled, kept as a version, or discarded', async () => {
  const at = `/content/${(await create('post', { name: 'Oak' })).id}`;
  const schedule = (publishAt) => admin(`PUT ${at}/schedule`, { publishAt });
  expect((await schedule('2099-01-01T10:00:00+01:00')).json.publishAt).toBe('2099-01-01T09:00:00.000Z');
  expect(blame(await schedule('2001-01-01T00:00:00Z'))).toEqual([422, 'publishAt']);
  expect((await admin(`DELETE ${at}/schedule`)).json.publishAt).toBeNull();
  await admin(`PATCH ${at}`, { fields: { name: 'Ash' } });
  expect((await admin(`POST ${at}/versions`)).json).toMatchObject({
    fields: { name: 'Ash' },
    published: false,
  });
  await admin(`PATCH ${at}`, { fields: { name: 'Elm' } });
  expect((await admin(`DELETE ${at}/draft`)).json).toMatchObject({ fields: { name: 'Ash' }, draft: null });
});

test('a page is made inside another, and moved out', async () => {
  const about = await create('page', { name: 'About' });
  const team = await create('page', { name: 'Team' }, { parentId: about.id });
  expect(team.url).toBe('/about/team');
  expect(blame(await admin(`POST /content/${about.id}/move`, { parentId: team.id }))).toEqual([
    422,
    'parentId',
  ]);
  expect((await admin(`POST /content/${team.id}/move`, { parentId: null })).json.url).toBe('/team');
});

test('a refusal names the field, and leaves nothing half made', async () => {
  const file = { id: randomUUID(), name: 'a.pdf', bytes: 1 };
  for (const [type, fields, field, more] of [
    ['poem', {}, 'type'],
    ['post', { name: ' ' }, 'fields.name'],
    ['post', { summary: 'a\0' }, 'fields.summary'],
    ['post', { colour: 'red' }, 'fields.colour'],
    ['post', { image: { src: 7 } }, 'fields.image.src'],
    ['post', { categoryIds: [999_999] }, 'fields.categoryIds.0'],
    ['post', { groupIds: [999_999] }, 'fields.groupIds.0'],
    ['download', { file }, 'fields.file.id'],
    ['event', { spaces: 1e12 }, 'fields.spaces'],
    ['event', {}, 'fields.venue', { publish: true }],
    ['page', {}, 'parentId', { parentId: 999_999 }],
  ])
    expect(
      blame(await admin('POST /content', { type, fields: { name: 'New', ...fields }, ...more })),
    ).toEqual([422, field]);
  expect((await admin('GET /content?path=new')).json.items).toEqual([]);
  expect((await admin('POST /content/999999/publish')).status).toBe(404);
});

test('a write can depend on what was read', async () => {
  const { json, headers } = await admin('POST /content', { type: 'post', fields: { name: 'Oak' } });
  const rename = (name) =>
    admin(`PATCH /content/${json.id}`, { fields: { name } }, { 'if-match': headers.etag });
  expect([(await rename('Ash')).status, (await rename('Elm')).status]).toEqual([200, 412]);
});

test('the scope goes by the stored type', async () => {
  await stockSamples();
  const [post, cushion] = [(await create('post', { name: 'Oak' })).id, await productId('cushion')];
  const [writer, merchant] = [
    await startAdminApi(['content:write'], 'Writer'),
    await startAdminApi(['products:write', 'content:read'], 'Merchant'),
  ];
  for (const line of [
    'GET /content?type=product',
    `GET /content/${cushion}`,
    `GET /content/${cushion}/versions`,
    `POST /content/${cushion}/bin`,
  ])
    expect((await writer(line)).status).toBe(403);
  expect((await writer('POST /content', { type: 'category', fields: { name: 'Gifts' } })).status).toBe(403);
  expect((await writer('GET /content')).json.items.map(({ type }) => type)).not.toContain('product');
  expect([
    (await merchant(`GET /content/${post}`)).status,
    (await merchant(`POST /content/${post}/bin`)).status,
  ]).toEqual([200, 403]);
});

test('polling finds drafts, publishing and the bin', async () => {
  const poll = await startPolling(admin, '/content?type=post');
  const { id } = await create('post', { name: 'Oak' });
  expect(await poll()).toMatchObject([{ id }]);
  for (const [line, body, expected] of [
    ['PATCH /content/ID', { fields: { tags: ['Wood'] } }, { draft: { tags: ['Wood'] } }],
    ['POST /content/ID/publish', undefined, { published: true, fields: { tags: ['Wood'] } }],
    ['POST /content/ID/unpublish', undefined, { published: false }],
    ['POST /content/ID/bin', undefined, { binned: true }],
    ['POST /content/ID/restore', undefined, { binned: false }],
  ]) {
    await admin(line.replace('ID', id), body);
    expect(await poll()).toMatchObject([expected]);
  }
  expect(await poll()).toEqual([]);
});
