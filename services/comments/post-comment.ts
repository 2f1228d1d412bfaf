import type { z } from 'zod';
import { addComment, rate } from '@/db/repositories/comments/discussion';
import type { User } from '@/domain/accounts/user';
import type { newComment, newRating } from '@/domain/comments/comments';
import { ok, type Result } from '@/domain/shared/result';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';

type Posted = Result<{ approved: boolean }>;

/** A bot that fills in the hidden field gets the usual answer, so that it cannot tell that it was caught. */
export async function postComment(
  comment: z.infer<typeof newComment>,
  user: User | undefined,
  ip: string,
): Promise<Posted> {
  if (comment.website) return ok({ approved: false });
  return (
    (await refuseBanned(ip, user, comment.name)) ??
    (await limitRate('comment', user?.email ?? ip, ip)) ??
    addComment(comment, user?.id)
  );
}

export async function postRating(rating: z.infer<typeof newRating>, user: User, ip: string): Promise<Posted> {
  return (await refuseBanned(ip, user)) ?? (await limitRate('rating', user.email, ip)) ?? rate(rating, user);
}
