import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { TypeInfo } from '@/domain/content/fields';
import type { Card } from '@/domain/content/item';
import type { MoneyFormat } from '@/domain/shared/money';
import { day, message, money, type Phrase } from '@/domain/shared/phrase';
import { Badge } from '../ui/badge';
import { Link } from '../ui/link';
import { Photo } from './photo';

interface CardProps {
  card: Card;
  heading: 'h2' | 'h3';
  format: MoneyFormat;
  /** Shows the name of the card's type, for a list that mixes types. */
  showType?: boolean;
  /** `title` and `text` replace the card's name and summary, as in a search result. */
  title?: ReactNode;
  text?: ReactNode;
}

function Title({ card, heading: Heading, title, className }: CardProps & { className: string }): ReactNode {
  return (
    <Heading className={`leading-snug group-hover:text-accent ${className}`}>
      <Link href={card.url} className="after:absolute after:inset-0">
        {title ?? card.name}
      </Link>
    </Heading>
  );
}

function describePrice({ type, lowestPrice }: Card, { currency }: MoneyFormat): Phrase | undefined {
  if (lowestPrice === null) return undefined;
  if (type === 'product') return message('pricing.from', { price: money(lowestPrice, currency) });
  return lowestPrice > 0 ? money(lowestPrice, currency) : message('content.free');
}

export function CardRow(props: CardProps): ReactNode {
  const t = useTranslator();
  const { card, format, showType, text } = props;
  return (
    <li className="group relative flex items-start gap-4 border-b py-5 first:border-t sm:items-center sm:gap-6">
      {card.image && (
        <Photo
          image={{ ...card.image, alt: '' }}
          sizes="8rem"
          className="aspect-square w-20! shrink-0 rounded-xl sm:w-32!"
        />
      )}
      <div className="min-w-0 flex-1">
        {showType && <p className="mb-1 eyebrow">{t.say(card.typeName)}</p>}
        <Title {...props} className="text-xl sm:text-2xl" />
        {card.detail && <p className="mt-1 text-sm font-medium">{t.say(card.detail)}</p>}
        <p className="mt-1 line-clamp-3 text-muted">{text ?? card.summary}</p>
        <p className="mt-1.5 font-semibold empty:hidden">
          {card.closed ? <Badge>{t('content.closed')}</Badge> : t.say(describePrice(card, format))}
        </p>
      </div>
    </li>
  );
}

function CardTile(props: CardProps & { square?: boolean }): ReactNode {
  const t = useTranslator();
  const { card, square } = props;
  return (
    <li className="group relative">
      <Photo
        image={card.image && { ...card.image, alt: square ? card.image.alt : '' }}
        sizes="(min-width: 48rem) 33vw, 100vw"
        className={`rounded-xl ${square ? 'aspect-square' : 'aspect-4/3'}`}
      />
      {!square && <p className="mt-4 eyebrow">{t.say(day(card.date))}</p>}
      <Title {...props} className={square ? 'mt-3 text-lg' : 'mt-1 text-2xl'} />
      <p className="mt-1 line-clamp-3 text-muted">{square ? t.say(card.detail) : card.summary}</p>
    </li>
  );
}

const grids = {
  rows: 'max-w-4xl',
  cards: 'grid gap-x-6 gap-y-10 sm:grid-cols-2 lg:grid-cols-3',
  gallery: 'grid grid-cols-2 gap-x-4 gap-y-8 sm:gap-x-6 md:grid-cols-3',
};

export function CardList({
  cards,
  layout = 'rows',
  ...rest
}: Pick<CardProps, 'heading' | 'format' | 'showType'> & {
  cards: Card[];
  layout?: TypeInfo['layout'];
}): ReactNode {
  return (
    <ul className={grids[layout]}>
      {cards.map((card) =>
        layout === 'rows' ? (
          <CardRow key={card.id} card={card} {...rest} />
        ) : (
          <CardTile key={card.id} card={card} square={layout === 'gallery'} {...rest} />
        ),
      )}
    </ul>
  );
}
