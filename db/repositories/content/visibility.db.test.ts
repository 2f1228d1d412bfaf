import { expect, test } from 'vitest';
import { access } from '@/domain/content/fields';
import { mediaUrl } from '@/domain/media/media';
import { rssFeed } from '@/services/content/rss-feed';
import { sitemap, sitemapPart } from '@/services/content/sitemap';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { savePicture } from '@/services/media/media';
import { newEditor } from '@/testing/content';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted, refused } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { postType } from '../../content-types/article';
import { deleteGroup, saveGroup } from '../accounts/groups';
import { updateUser } from '../accounts/manage-users';
import { addToBasket } from '../basket/edit-basket';
import { exportCatalogue, findCatalogueProduct } from '../catalogue/export-catalogue';
import { listProducts } from '../catalogue/list-products';
import { addComment } from '../comments/discussion';
import { pictureAccess } from '../media/media';
import { findFile } from '../orders/purchased-files';
import { search } from '../search/search';
import { listChildren, listInCategory, listOfType, listTagged } from './cards';
import { getMenu } from './navigation';

test('content for one group leaves no trace for an outsider, and all of it for a member until they leave', async () => {
  const [editor, member, outsider] = [await newEditor(), await newCustomer(), await newCustomer()];
  const groupId = accepted(await saveGroup('Trade'));
  await updateUser(member.userId, { role: 'customer', groupIds: [groupId] });
  const picture = accepted(await savePicture(new File([await sidewaysPhoto()], 'us.jpg')));
  const categoryId = await editor.publish('category', 'Open');
  const secret = {
    access: access.groups,
    groupIds: [groupId],
    tags: ['Shared'],
    categoryIds: [categoryId],
    commentable: true,
  };
  const post = await editor.publish('post', 'Secret post', {
    ...secret,
    image: { src: mediaUrl(picture.id), alt: '' },
  });
  const download = await editor.publish('download', 'Secret file', secret);
  for (const type of ['page', 'product']) await editor.publish(type, `Secret ${type}`, secret);

  const traces = async (shopper) => {
    const viewer = shopper.userId;
    const places = {
      search: (await search('secret', { viewer })).items,
      typos: (await search('secrat', { viewer })).items,
      list: await listOfType('post', { viewer }),
      tag: await listTagged('shared', { viewer }),
      category: await listInCategory(categoryId, { viewer }),
      children: await listChildren('page', null, viewer),
      products: await listProducts({ categoryId, viewer }),
      api: await findCatalogueProduct('secret-product', viewer),
      file: (await findFile(download, shopper)) && 'Secret',
      picture: (await pictureAccess(picture.id, viewer)) !== 'refused' && 'Secret',
      basket: await addToBasket(shopper, { product: 'secret-product', quantity: 1, options: {} }),
      comment: (await addComment({ contentId: post, name: 'Me', body: 'Hello' }, viewer)).ok && 'Secret',
    };
    return Object.entries(places).filter(([, found]) => /secret/i.test(JSON.stringify(found ?? null))).length;
  };

  expect([await traces(newShopper()), await traces(outsider), await traces(member)]).toEqual([0, 0, 12]);
  expect([JSON.stringify(await getMenu()), await sitemap(), await rssFeed(postType.info)].join()).not.toMatch(
    /secret/i,
  );
  expect(refused(await deleteGroup(groupId)).code).toBe('conflict');

  await updateUser(member.userId, { role: 'customer', groupIds: [] });
  expect([await traces(member), (await member.line()).changes[0].code]).toEqual([0, 'product-unavailable']);
});

test('a restriction goes through export and import', async () => {
  accepted(
    await importCatalogue({
      products: [{ name: 'Trade roll', price: 100, restrictedTo: ['Trade'], tags: ['Cloth'] }],
    }),
  );
  expect(await findCatalogueProduct('trade-roll')).toBeUndefined();
  expect((await exportCatalogue()).products).toMatchObject([{ restrictedTo: ['Trade'], tags: ['Cloth'] }]);
});

test('a sitemap too large for one file becomes an index of several, and leaves out what asks not to be indexed', async () => {
  await stockSamples();
  await importCatalogue({ pages: [{ name: 'Quiet', metaRobots: 'noindex, follow' }], products: [] });
  const locations = (xml) => xml?.match(/(?<=<loc>http:\/\/[^/]+)\/[^<]*/g);
  expect(locations(await sitemap())).toHaveLength(8);
  expect(locations(await sitemap(5))).toEqual(['/sitemaps/1.xml', '/sitemaps/2.xml']);
  expect([locations(await sitemapPart(2, 5))?.length, await sitemapPart(3, 5)]).toEqual([3, undefined]);
});

test('the last administrator cannot be demoted', async () => {
  const { userId } = await newCustomer('owner@example.com', 'administrator');
  expect(refused(await updateUser(userId, { role: 'editor', groupIds: [] })).code).toBe('forbidden');
});
