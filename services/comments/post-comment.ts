import type { z } from 'zod';
import { addComment, rate } from '@/db/repositories/comments/discussion';
import type { User } from '@/domain/accounts/user';
import type { newComment, newRating } from '@/domain/comments/comments';
import { ok, type Result } from '@/domain/shared/result';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';

type Posted = Result<{ approved: boolean }>;

/** A program that fills in the hidden field is told what a person would be, so that it learns nothing. */
export async function postComment(
  comment: z.infer<typeof newComment>,
  user: User | undefined,
  client: string,
): Promise<Posted> {
  if (comment.website) return ok({ approved: false });
  return (
    (await refuseBanned(client, user, comment.name)) ??
    (await limitRate('comment', user?.email ?? client, client)) ??
    addComment(comment, user?.id)
  );
}

export async function postRating(
  rating: z.infer<typeof newRating>,
  user: User,
  client: string,
): Promise<Posted> {
  return (
    (await refuseBanned(client, user)) ??
    (await limitRate('rating', user.email, client)) ??
    rate(rating, user)
  );
}
