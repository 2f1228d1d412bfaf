import { expect, test } from 'vitest';
import { saveGroup } from '@/db/repositories/accounts/groups';
import { updateUser } from '@/db/repositories/accounts/manage-users';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { listChildren, listRestricted } from '@/db/repositories/content/cards';
import { findDocument } from '@/db/repositories/content/documents';
import { getMenu } from '@/db/repositories/content/navigation';
import { listTree } from '@/db/repositories/content/tree';
import { addMember, addOrganisation } from '@/db/repositories/customers/edit-customers';
import { pictureAccess } from '@/db/repositories/media/media';
import { access } from '@/domain/content/fields';
import { mediaUrl } from '@/domain/media/media';
import { namesFound, newEditor, visit } from '@/testing/content';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { upgradeFrom020 } from '@/testing/upgrade';
import { importCatalogue } from '../imports/import-catalogue';
import { savePicture } from '../media/media';
import { moveContent } from './move-content';
import { runCommand } from './run-command';
import { sitemap } from './sitemap';

const signedIn = { access: access.users };

async function memberOf(...groupIds) {
  const { userId } = await newCustomer();
  await updateUser(userId, { role: 'customer', groupIds });
  return userId;
}

test.each(['page', 'category'])(
  'restricting a %s hides all that is below it, until it is opened again',
  async (type) => {
    const editor = await newEditor();
    const trade = await editor.publish(type, 'Trade');
    const prices = await editor.publish(type, 'Secret prices', {}, trade);
    await editor.publish(type, 'Secret cloth', {}, prices);
    const traces = async () =>
      [
        await visit(type, 'trade/secret-prices/secret-cloth'),
        await namesFound('secret'),
        await listChildren(type, prices),
        await getMenu(),
        await sitemap(),
      ].filter((found) => /secret/i.test(JSON.stringify(found))).length;

    accepted(await editor.save(trade, signedIn));
    expect(await traces()).toBe(0);
    expect(await visit(type, 'trade/secret-prices')).toBe('sign-in');
    const customer = await memberOf();
    expect(await visit(type, 'trade/secret-prices', customer)).toBe('Secret prices');
    expect((await listRestricted(customer)).items).toHaveLength(3);

    accepted(await editor.save(trade, { access: access.everyone }));
    expect(await traces()).toBe(5);
  },
);

test('a viewer must pass the page’s own restriction and each one above it', async () => {
  const editor = await newEditor();
  const [trade, press, gold] = await Promise.all(
    ['Trade', 'Press', 'Gold'].map(async (name) => accepted(await saveGroup(name))),
  );
  const top = await editor.publish('page', 'Top', { access: access.groups, groupIds: [trade, press] });
  const middle = await editor.publish('page', 'Middle', signedIn, top);
  await editor.publish('page', 'Foot', { access: access.groups, groupIds: [gold] }, middle);
  const colleague = await newCustomer('sam@example.com');
  await addMember(await addOrganisation('No group'), {
    name: 'Sam',
    email: 'sam@example.com',
    kind: 'works-at',
  });

  const seenBy = async (viewer) => [
    await visit('page', 'top/middle', viewer),
    await visit('page', 'top/middle/foot', viewer),
  ];
  expect(await seenBy(colleague.userId)).toEqual(['unknown', 'unknown']);
  expect(await seenBy(await memberOf(gold))).toEqual(['unknown', 'unknown']);
  expect(await seenBy(await memberOf(trade))).toEqual(['Middle', 'unknown']);
  expect(await seenBy(await memberOf(press, gold))).toEqual(['Middle', 'Foot']);
  expect(await seenBy(editor.id)).toEqual(['Middle', 'Foot']);
});

test('a branch takes the restriction of where it is moved to, even if it was exempt from the last', async () => {
  const editor = await newEditor();
  const [trade, press] = [
    await editor.publish('page', 'Trade', signedIn),
    await editor.publish('page', 'Press', signedIn),
  ];
  const join = await editor.publish('page', 'Join', { inheritsAccess: false }, trade);
  await editor.publish('page', 'Form', {}, join);

  accepted(await moveContent(join, { parentId: trade }));
  expect(await visit('page', 'trade/join/form')).toBe('Form');
  accepted(await moveContent(join, { parentId: press }));
  expect([await visit('page', 'press/join/form'), await visit('page', 'trade/join/form')]).toEqual([
    'sign-in',
    'sign-in',
  ]);
  accepted(await moveContent(join, { parentId: null }));
  expect(await visit('page', 'join/form')).toBe('Form');
});

test('a page that would lose its restriction by becoming another type is unpublished', async () => {
  const editor = await newEditor();
  const prices = await editor.publish('page', 'Prices', {}, await editor.publish('page', 'Trade', signedIn));
  accepted(await runCommand(prices, { name: 'convert', type: 'post' }, editor.id));
  expect(await visit('post', 'prices')).toBe('unknown');
  accepted(await editor.save(prices, {}));
  expect(await visit('post', 'prices')).toBe('Prices');
});

test('a picture that only a page below a restricted one uses is closed', async () => {
  const editor = await newEditor();
  const { id } = accepted(await savePicture(new File([await sidewaysPhoto()], 'us.jpg')));
  const trade = await editor.publish('page', 'Trade', signedIn);
  await editor.publish('page', 'Prices', { image: { src: mediaUrl(id), alt: '' } }, trade);
  expect([await pictureAccess(id, undefined), await pictureAccess(id, await memberOf())]).toEqual([
    'refused',
    'private',
  ]);
});

test('an exemption goes through import and export', async () => {
  const pages = [
    { path: 'trade', name: 'Trade', restrictedTo: [] },
    { path: 'trade/join', name: 'Join', inheritsAccess: false },
  ];
  accepted(await importCatalogue({ pages, products: [] }));
  expect(await visit('page', 'trade/join')).toBe('Join');
  expect((await exportCatalogue()).pages).toMatchObject(pages);
});

test('an imported page inherits from its parent', async () => {
  const pages = [
    { path: 'trade/prices', name: 'Prices' },
    { path: 'trade', name: 'Trade', restrictedTo: [] },
  ];
  accepted(await importCatalogue({ pages, products: [] }));
  expect(await visit('page', 'trade/prices')).toBe('sign-in');
});

test('what was public in release 0.2.0 stays public, and the editor can see and change that', async () => {
  await upgradeFrom020(`
    insert into content (type, path, secure, parent_id, published_at) values
      ('page', 'trade', true, null, now()), ('page', 'trade/join', false, 1, now()), ('page', 'trade/join/form', false, 2, now());
    insert into content_versions (content_id, type, name, heading, title, summary, body, meta_keywords, meta_description, meta_robots)
    select id, type, initcap(substring(path from '[^/]*$')), '', '', '', '', '', '', '' from content order by id;
    insert into page_versions (version_id) select id from content_versions;
    update content set current_version_id = id;`);
  const seen = () =>
    Promise.all(['trade', 'trade/join', 'trade/join/form'].map((path) => visit('page', path)));

  expect(await seen()).toEqual(['sign-in', 'Join', 'Form']);
  expect(await findDocument(2)).toMatchObject({
    restrictedAbove: ['Trade'],
    values: { inheritsAccess: false },
  });
  expect(await listTree('page')).toMatchObject([
    { restricted: true, exempt: false },
    { restricted: false, exempt: true },
    { restricted: false, exempt: false },
  ]);

  accepted(await (await newEditor()).save(2, { inheritsAccess: true }));
  expect(await seen()).toEqual(['sign-in', 'sign-in', 'sign-in']);
});
