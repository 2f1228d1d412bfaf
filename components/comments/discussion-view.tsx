import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { signInUrl } from '@/domain/accounts/return-path';
import type { User } from '@/domain/accounts/user';
import type { Comment, Discussion } from '@/domain/comments/comments';
import type { Item } from '@/domain/content/item';
import { day } from '@/domain/shared/phrase';
import { ActionForm, FormArea, FormMessages, FormText, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Honeypot } from '../ui/honeypot';
import { Messages } from '../words/messages';
import { StarPicker } from './star-picker';
import { Stars } from './stars';

interface DiscussionViewProps {
  item: Item;
  discussion: Discussion;
  open: Record<'comments' | 'ratings', boolean>;
  user?: User;
  mayRate: boolean;

  actions: Record<'comment' | 'rate', FormAction>;
}

function CommentList({ comments }: { comments: Comment[] }): ReactNode {
  const t = useTranslator();
  return (
    <ul className="my-4 divide-y empty:hidden">
      {comments.map(({ id, name, body, stars, verified, date }) => (
        <li key={id} className="py-4">
          <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
            {stars && <Stars value={stars} />}
            <span className="min-w-0 font-semibold">{name}</span>
            {verified && <Badge tone="good">{t('ratings.verifiedBuyer')}</Badge>}
            <time dateTime={date} className="text-muted">
              {t.say(day(date))}
            </time>
          </p>
          <p className="mt-1.5 whitespace-pre-line">{body}</p>
        </li>
      ))}
    </ul>
  );
}

function Ratings({
  item,
  discussion: { rating, reviews, own },
  mayRate,
  actions,
}: DiscussionViewProps): ReactNode {
  const t = useTranslator();
  return (
    <section id="reviews" className="mt-12 border-t pt-8">
      <h2 className="text-3xl">
        {item.info.type === 'product' ? t('ratings.reviews') : t('ratings.ratings')}
      </h2>
      <div className="max-w-2xl">
        <p className="mt-2 flex items-center gap-2 text-muted">
          {rating ? (
            <>
              <Stars value={rating.average} /> {t('ratings.averageFromRatings', rating)}
            </>
          ) : (
            t('ratings.noOneHasRatedThisYet')
          )}
        </p>
        <CommentList comments={reviews} />
        {mayRate ? (
          <ActionForm action={actions.rate} values={{ contentId: item.id, from: item.url }}>
            <Disclosure label={own ? t('ratings.changeYourRating') : t('ratings.rateThis')}>
              <Messages sections={['ratings']}>
                <StarPicker initial={own?.stars} />
              </Messages>
              <FormArea
                label={t('ratings.yourReview')}
                aside={t('forms.optional')}
                name="body"
                defaultValue={own?.body}
              />
              <Submit>{t('ratings.sendRating')}</Submit>
            </Disclosure>
            <FormMessages />
          </ActionForm>
        ) : (
          <ButtonLink look="quiet" href={signInUrl(item.url)}>
            {t('ratings.signInToRateThis')}
          </ButtonLink>
        )}
      </div>
    </section>
  );
}

function Comments({ item, discussion: { comments }, user, actions }: DiscussionViewProps): ReactNode {
  const t = useTranslator();
  return (
    <section className="mt-12 border-t pt-8">
      <h2 className="text-3xl">{t('comments.comments')}</h2>
      {comments.length === 0 && <p className="mt-2 text-muted">{t('comments.thereAreNoneYet')}</p>}
      <div className="max-w-2xl">
        <CommentList comments={comments} />
        <ActionForm
          action={actions.comment}
          values={{ contentId: item.id }}
          resets
          className="mt-5 space-y-4"
        >
          <FormText
            label={t('comments.yourName')}
            name="name"
            autoComplete="name"
            defaultValue={user?.name}
          />
          <FormArea label={t('comments.yourComment')} name="body" required />
          <Honeypot />
          <FormMessages />
          <Submit look="secondary">{t('comments.sendComment')}</Submit>
        </ActionForm>
      </div>
    </section>
  );
}

export function DiscussionView(props: DiscussionViewProps): ReactNode {
  return (
    <>
      {props.open.ratings && <Ratings {...props} />}
      {props.open.comments && <Comments {...props} />}
    </>
  );
}
