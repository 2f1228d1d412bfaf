import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { pool } from '@/db/client';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listDocuments } from '@/db/repositories/catalogue/list-documents';
import { addComment, getDiscussion, rate } from '@/db/repositories/comments/discussion';
import { findDocument } from '@/db/repositories/content/documents';
import { compareVersions, listVersions } from '@/db/repositories/content/history';
import { saveShop } from '@/db/repositories/settings/settings';
import { namesFound, newEditor, visit } from '@/testing/content';
import { accepted, context, refused } from '@/testing/samples';
import { editOffer, newCustomer, productId, stockSamples } from '@/testing/shop';
import { startWorker } from '../maintenance/worker';
import { publishScheduled } from './publish-scheduled';
import { restoreVersion } from './restore-version';
import { runCommand } from './run-command';

let editor;
const versionNames = async (id) => (await listVersions(id)).map(({ name }) => name).toReversed();
const restore = async (id, number) => restoreVersion(id, (await listVersions(id)).at(-number)!.id, editor.id);

beforeEach(async () => {
  editor = await newEditor();
});

describe('a draft', () => {
  test('leaves the live version alone until it is published or discarded', async () => {
    const id = await editor.publish('page', 'Live');
    expect(accepted(await editor.save(id, { name: 'Reworded' }, 'keep')).hasDraft).toBe(true);
    expect([await visit('page', 'live'), await namesFound('reworded')]).toEqual(['Live', []]);
    expect((await listDocuments({ type: 'page', state: 'drafts', search: '', page: 1, size: 9 })).total).toBe(
      1,
    );
    expect(accepted(await editor.save(id, {}, 'discard'))).toMatchObject({
      hasDraft: false,
      values: { name: 'Live' },
    });
  });

  test('is listed by its new name, and takes its path from that until it is first published', async () => {
    const id = await editor.draft('post', 'Untitled');
    await editor.save(id, { name: 'Proper title', tags: ['C', 'C++', 'C#'] }, 'keep');
    expect(
      (await listDocuments({ type: 'post', state: 'all', search: 'proper', page: 1, size: 9 })).items,
    ).toMatchObject([{ name: 'Proper title' }]);
    expect(accepted(await editor.save(id, {}))).toMatchObject({
      url: '/blog/proper-title',
      values: { tags: ['C', 'C++', 'C#'] },
    });
    expect(accepted(await editor.save(id, { name: 'Third title' })).url).toBe('/blog/proper-title');
  });

  test('is neither hidden by a restore nor lost to a conversion', async () => {
    const id = await editor.publish('job', 'Cutter');
    await editor.save(id, { salary: 'Generous' }, 'keep');
    expect(refused(await restore(id, 1)).detail).toContain('There is a draft');
    expect(refused(await runCommand(id, { name: 'convert', type: 'page' }, editor.id)).detail).toContain(
      'There is a draft',
    );
  });

  test('of a product’s words does not undo a price that was set meanwhile', async () => {
    await stockSamples();
    const id = await productId('oak-board');
    await editor.save(id, { name: 'Ash board' }, 'keep');
    await editOffer('oak-board', (offer) => ({ ...offer, price: 3000 }));
    accepted(await editor.save(id, {}));
    expect(await findCatalogueProduct('oak-board')).toMatchObject({
      name: 'Ash board',
      price: 3000,
      categories: ['Gifts'],
    });
  });

  test.each([
    ['event', { venue: '' }, 'venue'],
    ['event', { endTime: '09:00' }, 'endTime'],
    ['event', { timeZone: 'Mars/Olympus' }, 'timeZone'],
    ['job', { employmentType: 'For ever' }, 'employmentType'],
    ['page', { latitude: 91, longitude: 0 }, 'latitude'],
    ['page', { access: 'Chosen groups', groupIds: [999] }, 'groupIds'],
    ['product', { price: 1 }, 'price'],
  ])('of a %s with %j is not published', async (type, changes, field) => {
    expect(refused(await editor.save(await editor.draft(type, 'Unready'), changes)).fields).toHaveProperty(
      field,
    );
  });

  test('of a product whose only price is an extra is not published', async () => {
    const id = await editor.draft('product', 'Pouf', { price: 0 });
    accepted(
      await editOffer(
        'pouf',
        (offer) => void offer.options.push({ key: 'name', label: 'Name', kind: 'text', price: 300 }),
      ),
    );
    expect(refused(await editor.save(id, {})).detail).toContain('sold for nothing');
  });
});

test('of two editors who save the same page, the second is told, is shown the first’s, and can keep both', async () => {
  const id = await editor.publish('page', 'Shared');
  const { revision } = (await findDocument(id))!;
  const second = await newEditor('second@example.com');
  await editor.save(id, { summary: 'The first’s' }, 'keep');

  const answer = await second.save(id, { heading: 'The second’s' }, 'publish', { revision });

  expect(answer).toMatchObject({
    problem: { code: 'conflict' },
    theirs: { who: 'editor@example.com', values: { summary: 'The first’s', heading: '' } },
  });
  const merged = await second.save(id, { heading: 'The second’s' }, 'publish', {
    revision: answer.theirs.revision,
  });
  expect(accepted(merged).values).toMatchObject({ summary: 'The first’s', heading: 'The second’s' });
});

describe('restoring', () => {
  test('v1 makes a v3, leaves v2 to be restored, and touches neither stock nor reviews', async () => {
    await stockSamples();
    const [id, customer] = [await productId('oak-board'), await newCustomer()];
    await editor.save(id, { name: 'Ash board' });
    await customer.add('oak-board', {}, 2);
    await customer.order();
    await rate({ contentId: id, stars: 5, body: '' }, customer.user);

    accepted(await restore(id, 1));

    const [third, second] = await listVersions(id);
    expect([third.number, third.createdAt > second.createdAt]).toEqual([3, true]);
    expect(await findCatalogueProduct('oak-board')).toMatchObject({ name: 'Oak board', stock: 3 });
    expect((await getDiscussion(id)).rating?.count).toBe(1);
    accepted(await restore(id, 2));
    expect(await versionNames(id)).toEqual(['Oak board', 'Ash board', 'Oak board', 'Ash board']);
  });

  test('something never published leaves it a draft, and out of search', async () => {
    const id = await editor.draft('post', 'Musing');
    accepted(await editor.save(id, { name: 'Second thoughts' }, 'version'));
    accepted(await restore(id, 1));
    expect(await versionNames(id)).toEqual(['Musing', 'Second thoughts', 'Musing']);
    expect([await visit('post', 'musing'), await namesFound('musing')]).toEqual(['unknown', []]);
  });

  test('cannot put an unfinished version live', async () => {
    const id = await editor.draft('job', 'Cutter', { location: '' });
    await editor.save(id, { location: 'Leeds' });
    expect(refused(await restore(id, 1)).detail).toContain('Location');
  });
});

describe('scheduling', () => {
  const schedule = (id, changes, publishAt = '2999-07-01T09:00') =>
    editor.save(id, changes, 'schedule', { publishAt });
  const comeDue = () => pool()`update content_drafts set publish_at = now() where publish_at is not null`;

  test('queues a job for that time on the shop’s clock, which then publishes the draft', async () => {
    const id = await editor.draft('post', 'Later');
    expect(accepted(await schedule(id, { name: 'Now', slug: 'later' })).publishAt).toBe('2999-07-01T09:00');
    expect(await pool()`select 1 from graphile_worker.jobs where run_at = '2999-07-01T08:00Z'`).toHaveLength(
      1,
    );
    await publishScheduled(id);
    expect(await visit('post', 'later')).toBe('unknown');

    await comeDue();
    await pool()`select graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now())`;
    const worker = await startWorker();
    onTestFinished(() => worker.stop());
    await expect.poll(() => visit('post', 'later'), { timeout: 30_000 }).toBe('Now');
  });

  test('refuses the past, and a draft that could not be published', async () => {
    const id = await editor.draft('page', 'Later');
    expect(refused(await schedule(id, {}, '2001-01-01T09:00')).field).toBe('publishAt');
    expect(refused(await schedule(id, { slug: 'basket' })).field).toBe('slug');
  });

  test('leaves a draft that has since gone wrong unpublished, with the reason', async () => {
    const id = await editor.draft('page', 'Later');
    await schedule(id, { slug: 'contested' });
    await editor.publish('page', 'Contested');
    await comeDue();
    await publishScheduled(id);
    expect((await findDocument(id))?.draft).toMatchObject({
      publishAt: null,
      scheduleError: '/contested is taken.',
      changes: { slug: 'contested' },
    });
  });
});

describe('converting', () => {
  test('a page into a post keeps its id, history and comments, and redirects', async () => {
    await saveShop({ autoApprove: true });
    const id = await editor.publish('page', 'Notes', { commentable: true, summary: 'Kept' });
    await addComment({ contentId: id, name: 'A reader', body: 'Useful' });

    expect(accepted(await runCommand(id, { name: 'convert', type: 'post' }, editor.id))).toMatchObject({
      row: { id, type: 'post' },
      live: { summary: 'Kept' },
    });

    const [post, page] = await listVersions(id);
    expect(await compareVersions(id, page.id, post.id, context)).toMatchObject([
      { before: 'Page', after: 'Blog post' },
    ]);
    expect([await visit('page', 'notes'), (await getDiscussion(id)).comments.length]).toEqual([
      { movedTo: '/blog/notes' },
      1,
    ]);
    expect(accepted(await restore(id, 1))).toMatchObject({ row: { type: 'post' }, live: { summary: '' } });
  });

  test('an event away and back keeps its date and its limit on spaces', async () => {
    const id = await editor.publish('event', 'Class', { spaces: 3, price: 100 });
    await runCommand(id, { name: 'convert', type: 'post' }, editor.id);
    expect(accepted(await runCommand(id, { name: 'convert', type: 'event' }, editor.id)).live).toMatchObject({
      date: '2999-07-01',
      spaces: 3,
      price: 100,
    });
  });

  test('into a type that needs more unpublishes it, and a product cannot be converted', async () => {
    const [post, product] = [await editor.publish('post', 'Party'), await editor.publish('product', 'Pouf')];
    expect(accepted(await runCommand(post, { name: 'convert', type: 'event' }, editor.id)).row.active).toBe(
      false,
    );
    refused(await runCommand(product, { name: 'convert', type: 'page' }, editor.id));
  });
});

test('a clone is a draft with the options but not the stock or SKUs of its original', async () => {
  await stockSamples();
  const copy = accepted(await runCommand(await productId('photo-mug'), { name: 'clone' }, editor.id));
  expect(copy.row).toMatchObject({ active: false, path: 'photo-mug-copy' });
  accepted(await editor.save(copy.row.id, {}));
  expect(await findCatalogueProduct('photo-mug-copy')).toMatchObject({
    categories: ['Gifts'],
    options: [{ key: 'glaze' }, {}, {}, {}],
    variants: [
      { price: 1200, stock: 0, sku: undefined },
      { price: 1400, stock: 0 },
    ],
  });
});
