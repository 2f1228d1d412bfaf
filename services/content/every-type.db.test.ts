import { getTableColumns, getTableName } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { db, pool } from '@/db/client';
import { definitions } from '@/db/content-types/registry';
import { saveGroup } from '@/db/repositories/accounts/groups';
import { updateUser } from '@/db/repositories/accounts/manage-users';
import { addComment, getDiscussion, rate } from '@/db/repositories/comments/discussion';
import { listComments, moderate } from '@/db/repositories/comments/moderation';
import { listTagged } from '@/db/repositories/content/cards';
import { compareVersions, listVersions } from '@/db/repositories/content/history';
import { findTag } from '@/db/repositories/content/tags';
import { enableTypes } from '@/db/repositories/content/types';
import { access } from '@/domain/content/fields';
import { namesFound, newEditor, visit } from '@/testing/content';
import { accepted, context } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { changeStates } from './change-state';
import { restoreVersion } from './restore-version';

const types = definitions.map((definition) => [definition.info.type, definition] as const);

test.each(types)('a %s has a column for each of its fields', (_type, { info, table }) => {
  expect(Object.keys(getTableColumns(table)).sort()).toEqual(
    ['versionId', ...info.fields.map(({ name }) => name)].sort(),
  );
});

test.each(types)('a version of a %s cannot be updated', async (type, { table }) => {
  await (await newEditor()).draft(type, 'Quince');
  const name = getTableName(table);
  await expect(pool()`update ${pool()(name)} set version_id = version_id`).rejects.toThrow(
    `Rows of ${name} never change`,
  );
});

test.each(types)(
  'a %s is created, edited, compared, restored, commented on, rated, tagged, found, restricted and deleted',
  async (type) => {
    const [editor, member, outsider] = [await newEditor(), await newCustomer(), await newCustomer()];
    const id = await editor.draft(type, 'Quince', { body: '<p>A pale fruit</p>' });
    const seen = (viewer?: number) => visit(type, 'quince', viewer);
    expect([await seen(), await namesFound('quince')]).toEqual(['unknown', []]);

    accepted(
      await editor.save(id, {
        name: 'Quince jelly',
        slug: 'quince',
        body: '<p>A golden fruit<script>alert(1)</script></p>',
        commentable: true,
        tags: ['Autumn'],
      }),
    );
    expect(await seen()).toBe('Quince jelly');

    const [second, first] = await listVersions(id);
    expect(await compareVersions(id, first.id, second.id, context)).toMatchObject([
      { label: 'Name', before: 'Quince', after: 'Quince jelly' },
      { label: 'Body', before: 'A pale fruit', after: 'A golden fruit' },
    ]);

    accepted(await restoreVersion(id, first.id, editor.id));
    expect([await seen(), await namesFound('pale'), await namesFound('golden')]).toEqual([
      'Quince',
      ['Quince'],
      [],
    ]);

    accepted(await addComment({ contentId: id, name: 'A reader', body: 'Lovely' }));
    await moderate(
      (await listComments(false, 1, 9)).items.map((comment) => comment.id),
      'approve',
    );
    accepted(await rate({ contentId: id, stars: 4, body: '' }, member.user));
    expect(await getDiscussion(id)).toMatchObject({
      comments: [{ body: 'Lovely' }],
      rating: { average: 4, count: 1 },
    });

    expect((await listTagged('autumn')).items).toMatchObject([{ id, type }]);
    accepted(await editor.save(id, { tags: [] }));
    expect(await findTag('autumn')).toBeUndefined();

    const groupId = accepted(await saveGroup('Trade'));
    await updateUser(member.userId, { role: 'customer', groupIds: [groupId] });
    accepted(await editor.save(id, { access: access.groups, groupIds: [groupId] }));
    expect([await seen(), await seen(outsider.userId), await seen(member.userId)]).toEqual([
      'sign-in',
      'unknown',
      'Quince',
    ]);
    expect([
      await namesFound('quince', { viewer: outsider.userId }),
      await namesFound('quince', { viewer: member.userId }),
    ]).toEqual([[], ['Quince']]);

    accepted(await changeStates([id], 'bin'));
    expect([await seen(), await seen(member.userId)]).toEqual(['unknown', 'unknown']);
    accepted(await changeStates([id], 'undelete'));
    expect(await seen(member.userId)).toBe('Quince');

    await enableTypes(db(), []);
    expect(await seen(member.userId)).toBe(type === 'page' ? 'Quince' : 'unknown');
  },
);
