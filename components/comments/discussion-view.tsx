import type { ReactNode } from 'react';
import { signInUrl } from '@/domain/accounts/return-path';
import type { User } from '@/domain/accounts/user';
import type { Comment, Discussion } from '@/domain/comments/comments';
import type { Item } from '@/domain/content/item';
import { formatDate } from '@/domain/shared/dates';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormArea, FormMessages, FormText, Submit } from '../ui/action-form';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { FormAction } from '../ui/form-state';
import { Honeypot } from '../ui/honeypot';
import { StarPicker } from './star-picker';
import { Stars } from './stars';

interface DiscussionViewProps {
  item: Item;
  discussion: Discussion;
  open: Record<'comments' | 'ratings', boolean>;
  user?: User;
  mayRate: boolean;
  locale: string;
  actions: Record<'comment' | 'rate', FormAction>;
}

function CommentList({ comments, locale }: { comments: Comment[]; locale: string }): ReactNode {
  return (
    <ul className="my-4 divide-y empty:hidden">
      {comments.map(({ id, name, body, stars, verified, date }) => (
        <li key={id} className="py-4">
          <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
            {stars && <Stars value={stars} />}
            <span className="min-w-0 font-semibold">{name}</span>
            {verified && <Badge tone="good">Verified buyer</Badge>}
            <time dateTime={date} className="text-muted">
              {formatDate(date, locale)}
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
  locale,
  actions,
}: DiscussionViewProps): ReactNode {
  return (
    <section id="reviews" className="mt-12 border-t pt-8">
      <h2 className="text-3xl">{item.info.type === 'product' ? 'Reviews' : 'Ratings'}</h2>
      <div className="max-w-2xl">
        <p className="mt-2 flex items-center gap-2 text-muted">
          {rating ? (
            <>
              <Stars value={rating.average} /> {rating.average} from {plural(rating.count, 'rating')}
            </>
          ) : (
            'No one has rated this yet.'
          )}
        </p>
        <CommentList comments={reviews} locale={locale} />
        {mayRate ? (
          <ActionForm action={actions.rate} values={{ contentId: item.id, from: item.url }}>
            <Disclosure label={own ? 'Change your rating' : 'Rate this'}>
              <StarPicker initial={own?.stars} />
              <FormArea label="Your review" aside="Optional" name="body" defaultValue={own?.body} />
              <Submit>Send rating</Submit>
            </Disclosure>
            <FormMessages />
          </ActionForm>
        ) : (
          <ButtonLink look="quiet" href={signInUrl(item.url)}>
            Sign in to rate this
          </ButtonLink>
        )}
      </div>
    </section>
  );
}

function Comments({ item, discussion: { comments }, user, locale, actions }: DiscussionViewProps): ReactNode {
  return (
    <section className="mt-12 border-t pt-8">
      <h2 className="text-3xl">Comments</h2>
      {comments.length === 0 && <p className="mt-2 text-muted">There are none yet.</p>}
      <div className="max-w-2xl">
        <CommentList comments={comments} locale={locale} />
        <ActionForm
          action={actions.comment}
          values={{ contentId: item.id }}
          resets
          className="mt-5 space-y-4"
        >
          <FormText label="Your name" name="name" autoComplete="name" defaultValue={user?.name} />
          <FormArea label="Your comment" name="body" required />
          <Honeypot />
          <FormMessages />
          <Submit look="secondary">Send comment</Submit>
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
