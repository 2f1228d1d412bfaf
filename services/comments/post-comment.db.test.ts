import { beforeEach, expect, test } from 'vitest';
import { getDiscussion } from '@/db/repositories/comments/discussion';
import { listComments, moderate } from '@/db/repositories/comments/moderation';
import { saveShop } from '@/db/repositories/settings/settings';
import { newEditor } from '@/testing/content';
import { markPaid } from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { newCustomer, productId, stockSamples } from '@/testing/shop';
import { postComment, postRating } from './post-comment';

const CLIENT = '192.0.2.1';
let editor, contentId;
const comment = (extra = {}) =>
  postComment({ contentId, name: 'A reader', body: 'Lovely', ...extra }, undefined, CLIENT);
const queue = async () => (await listComments(false, 1, 50)).items;

beforeEach(async () => {
  editor = await newEditor();
  contentId = await editor.publish('post', 'Notes');
});

test('a comment waits for approval, unless the shop approves them all', async () => {
  expect(accepted(await comment()).approved).toBe(false);
  await saveShop({ autoApprove: true });
  await comment({ body: 'At once' });
  expect([await queue(), (await getDiscussion(contentId)).comments]).toMatchObject([
    [{ body: 'Lovely', on: 'Notes' }],
    [{ body: 'At once' }],
  ]);
});

test('a program that fills in the hidden field is thanked and ignored', async () => {
  accepted(await comment({ website: 'https://spam.example' }));
  expect(await queue()).toEqual([]);
});

test('a sixth comment in ten minutes is refused', async () => {
  for (let count = 0; count < 5; count++) accepted(await comment());
  expect(refused(await comment()).code).toBe('rate-limited');
});

test('comments can be closed for one item, or for the whole shop', async () => {
  await saveShop({ featuresOff: ['comments'] });
  expect(refused(await comment()).code).toBe('forbidden');
  await saveShop({ featuresOff: [] });
  await editor.save(contentId, { commentable: false });
  expect(refused(await comment()).code).toBe('forbidden');
});

test('each person has one review, whose new words are moderated again, and paying makes them a verified buyer', async () => {
  await stockSamples();
  const [buyer, browser, cushion] = [await newCustomer(), await newCustomer(), await productId('cushion')];
  const review = (who, stars, body) => postRating({ contentId: cushion, stars, body }, who.user, CLIENT);
  await buyer.add('cushion');
  await markPaid((await buyer.order()).number);
  await browser.add('cushion');
  await browser.order();
  await review(buyer, 2, 'Plump');
  await review(browser, 4, 'Looks plump');
  await moderate(
    (await queue()).map(({ id }) => id),
    'approve',
  );

  await review(buyer, 5, 'Plump');
  expect(await getDiscussion(cushion)).toMatchObject({
    rating: { average: 4.5, count: 2 },
    reviews: [{ verified: false }, { verified: true, stars: 5 }],
  });
  await review(buyer, 5, 'Visit my site');
  expect((await getDiscussion(cushion)).reviews).toHaveLength(1);
});
