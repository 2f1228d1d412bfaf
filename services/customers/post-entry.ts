import { addEntry, type Post } from '@/db/repositories/customers/timeline';
import type { User } from '@/domain/accounts/user';
import { linkType } from '@/domain/customers/timeline';
import { message } from '@/domain/shared/phrase';
import { fail, type Result } from '@/domain/shared/result';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';
import { withAttachments } from '../help-desk/attachments';
import { readPicture } from '../uploads/read-picture';

const LONGEST_SIDE = 1_600;

/** Posts on a timeline. The entry's type depends on whether it has a picture, a link or only text. */
export async function postEntry(
  user: User,
  ip: string,
  { picture, ...post }: Omit<Post, 'type' | 'image'> & { picture?: File },
): Promise<Result<undefined>> {
  if (!post.body && !post.url && !picture) return fail('invalid', message('timeline.writeSomething'), 'body');
  if (post.url && picture)
    return fail('invalid', message('timeline.postTheLinkAndThePictureSeparately'), 'url');
  const refusal = (await refuseBanned(ip, user)) ?? (await limitRate('post', user.email, ip));
  if (refusal) return refusal;
  if (!picture) return addEntry(user.id, { ...post, type: post.url ? linkType(post.url) : 'note' });

  const redrawn = await readPicture(picture, (upright) =>
    upright.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true }).webp().toBuffer(),
  );
  if (!redrawn.ok) return fail(redrawn.problem.code, redrawn.problem.detail, 'picture');
  return withAttachments([new File([new Uint8Array(redrawn.value)], 'picture.webp')], ([image]) =>
    addEntry(user.id, { ...post, type: 'image', image }),
  );
}
