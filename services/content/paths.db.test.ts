import { beforeEach, expect, test } from 'vitest';
import { listTree } from '@/db/repositories/content/tree';
import { flatten } from '@/domain/content/tree';
import { newEditor, visit } from '@/testing/content';
import { accepted, refused } from '@/testing/samples';
import { importCatalogue } from '../imports/import-catalogue';
import { changeStates } from './change-state';
import { moveContent } from './move-content';

let editor;
const paths = async () => flatten(await listTree('page')).map(({ path }) => path);

beforeEach(async () => {
  editor = await newEditor();
});

test('renaming a to b to c to a redirects each former path in one hop, and children follow', async () => {
  const id = await editor.publish('page', 'A');
  await editor.publish('page', 'Child', {}, id);
  for (const slug of ['b', 'c']) accepted(await editor.save(id, { slug }));
  expect([await visit('page', 'a'), await visit('page', 'b/child')]).toEqual([
    { movedTo: '/c' },
    { movedTo: '/c/child' },
  ]);

  accepted(await editor.save(id, { slug: 'a' }));

  const answers = await Promise.all(['a', 'b', 'c', 'a/child', 'c/child'].map((path) => visit('page', path)));
  expect(answers).toEqual(['A', { movedTo: '/a' }, { movedTo: '/a' }, 'Child', { movedTo: '/a/child' }]);
});

test('a former path that is taken again shows the newcomer, and never leads to what is hidden', async () => {
  const id = await editor.publish('post', 'Old');
  await editor.save(id, { slug: 'secret-plans' });
  await changeStates([id], 'unpublish');
  expect(await visit('post', 'old')).toBe('unknown');
  await editor.publish('post', 'Newcomer', { slug: 'old' });
  expect(await visit('post', 'old')).toBe('Newcomer');
});

test.each([
  ['Подушки и пледы', '/подушки-и-пледы'],
  ['クッション', '/クッション'],
  ['', '/title'],
])('the slug %j becomes %s', async (slug, url) => {
  expect(decodeURI(accepted(await editor.save(await editor.draft('page', 'Title'), { slug })).url)).toBe(url);
});

test.each(['basket', 'Admin', 'blog', 'events', 'taken', '★'])(
  'a page cannot have the slug %j',
  async (slug) => {
    await editor.publish('page', 'Taken');
    expect(refused(await editor.save(await editor.draft('page', 'Mine'), { slug })).field).toBe('slug');
  },
);

test('a new page whose name is taken, reserved or has no letters still gets a path', async () => {
  for (const name of ['Help', 'Help', 'Basket', '★']) await editor.draft('page', name);
  expect(await paths()).toEqual(['help', 'help-2', 'basket-2', 'page']);
});

test('an import cannot shadow a type’s URLs either', async () => {
  expect(refused(await importCatalogue({ pages: [{ name: 'Blog' }], products: [] })).detail).toContain(
    '"blog"',
  );
});

test('moving in the tree reorders, takes children along, and cannot make a loop', async () => {
  const [about, help] = [await editor.publish('page', 'About'), await editor.publish('page', 'Help')];
  const delivery = await editor.publish('page', 'Delivery', {}, help);

  accepted(await moveContent(help, { parentId: null, beforeId: about }));
  expect(await paths()).toEqual(['help', 'help/delivery', 'about']);
  accepted(await moveContent(help, { parentId: about }));
  expect(await paths()).toEqual(['about', 'about/help', 'about/help/delivery']);
  expect(await visit('page', 'help/delivery')).toEqual({ movedTo: '/about/help/delivery' });
  refused(await moveContent(about, { parentId: delivery }));
});

test('a branch goes to the bin and comes back together, without what was binned before it', async () => {
  const help = await editor.publish('page', 'Help');
  const [, old] = [
    await editor.publish('page', 'Delivery', {}, help),
    await editor.publish('page', 'Old', {}, help),
  ];
  await changeStates([old, help], 'bin');
  expect(await visit('page', 'help/delivery')).toBe('unknown');
  await changeStates([help], 'undelete');
  expect(await paths()).toEqual(['help', 'help/delivery']);
});

test('the home page cannot be moved, unpublished or binned', async () => {
  const home = await editor.publish('page', 'Home');
  for (const attempt of [
    editor.save(home, { slug: 'start' }),
    changeStates([home], 'unpublish'),
    changeStates([home], 'bin'),
  ])
    refused(await attempt);
  expect(await visit('page', 'home')).toBe('Home');
});
