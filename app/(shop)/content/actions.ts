'use server';

import { refresh } from 'next/cache';
import { inWords } from '@/app/form-action';
import { redirect } from '@/app/redirect';
import { getTranslator } from '@/app/translator';
import { sentFields, formFields, textField, type FormState } from '@/components/ui/form-state';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { readQuantity } from '@/domain/basket/edit-form';
import { newLine } from '@/domain/basket/requests';
import { newComment, newRating } from '@/domain/comments/comments';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import { message } from '@/domain/shared/phrase';
import type { Result } from '@/domain/shared/result';
import { postComment, postRating } from '@/services/comments/post-comment';
import { readOptionsForm } from '@/services/uploads/read-options-form';
import { returnOptions } from '../../options-form';
import { rememberShopper } from '../../shopper';
import { clientIp, currentSession, requireUser } from '../../viewer';

export async function addToBasketAction(_previous: FormState, form: FormData): Promise<FormState> {
  const shopper = await rememberShopper();
  const options = await readOptionsForm(shopper, form);
  if (options.problem || form.get('intent') === 'preview')
    return returnOptions(form, options, options.problem);

  const line = parse(newLine, {
    product: textField(form, 'product'),
    quantity: readQuantity(form.get('quantity')),
    options: options.fields,
  });
  const result = line.ok ? await orBusy(addToBasket(shopper, line.value)) : line;
  if (!result.ok) return returnOptions(form, options, result.problem);
  redirect('/basket');
}

const thanks = {
  comment: { published: message('comments.isPublished'), waiting: message('comments.willAppearOnceRead') },
  rating: { published: message('ratings.isPublished'), waiting: message('ratings.willAppearOnceRead') },
};

async function answerPost(
  form: FormData,
  posted: Result<{ approved: boolean }>,
  what: keyof typeof thanks,
): Promise<FormState> {
  if (!posted.ok) return { problem: await inWords(posted.problem), sent: sentFields(form) };
  const { approved } = posted.value;
  if (approved) refresh();
  const t = await getTranslator();
  return { notices: [t.say(approved ? thanks[what].published : thanks[what].waiting)] };
}

export async function commentAction(_previous: FormState, form: FormData): Promise<FormState> {
  const comment = parse(newComment, formFields(form));
  if (!comment.ok) return answerPost(form, comment, 'comment');
  const session = await currentSession();
  const posted = await orBusy(postComment(comment.value, session?.user, await clientIp()));
  return answerPost(form, posted, 'comment');
}

export async function rateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser(textField(form, 'from'));
  const rating = parse(newRating, formFields(form));
  if (!rating.ok) return answerPost(form, rating, 'rating');
  const posted = await orBusy(postRating(rating.value, user, await clientIp()));
  return answerPost(form, posted, 'rating');
}
