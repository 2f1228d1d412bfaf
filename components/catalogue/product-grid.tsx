import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { ProductSummary } from '@/domain/catalogue/listing';
import type { MoneyFormat } from '@/domain/shared/money';
import { urlOf } from '@/domain/shared/paths';
import { money } from '@/domain/shared/phrase';
import { Photo } from '../content/photo';
import { WasPrice } from '../products/was-price';
import { EmptyState } from '../ui/empty-state';
import { Link } from '../ui/link';

const FIRST_ROW = 4;

interface ProductGridProps {
  products: ProductSummary[];
  format: MoneyFormat;
  heading: 'h2' | 'h3';
  /** Added to each product's URL. */
  query?: string;
  /** Set when the grid starts out of view, so that its first pictures can wait. */
  isBelowFold?: boolean;
}

export function ProductGrid({
  products,
  format,
  heading: Heading,
  query = '',
  isBelowFold,
}: ProductGridProps): ReactNode {
  const t = useTranslator();
  if (products.length === 0)
    return <EmptyState heading={t('listing.noProducts')}>{t('listing.noProductsAdvice')}</EmptyState>;
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-8 sm:gap-x-6 sm:gap-y-12 md:grid-cols-3 lg:grid-cols-4">
      {products.map(
        ({ path, shownPath, name, image, lowestPrice, usualPrice, priceVaries, soldOut }, index) => (
          <li key={path} className="group relative">
            <div className="overflow-hidden rounded-xl">
              <Photo
                image={image}
                eager={!isBelowFold && index < FIRST_ROW}
                sizes="(min-width: 64rem) 25vw, 50vw"
                className="aspect-square transition-transform duration-500 motion-safe:group-hover:scale-103"
              />
            </div>
            <Heading className="mt-3 text-lg leading-snug group-hover:text-accent">
              <Link href={urlOf('/products', shownPath) + query} className="after:absolute after:inset-0">
                {name}
              </Link>
            </Heading>
            <p className="mt-0.5 text-muted">
              {priceVaries
                ? t('pricing.from', { price: money(lowestPrice, format.currency) })
                : t.money(lowestPrice, format.currency)}{' '}
              {usualPrice !== null && <WasPrice amount={usualPrice} format={format} />}
            </p>
            {(soldOut || usualPrice !== null) && (
              <p className="absolute start-3 top-3 rounded-full bg-paper px-3 py-1 text-xs font-semibold">
                {t(soldOut ? 'listing.soldOut' : 'pricing.sale')}
              </p>
            )}
          </li>
        ),
      )}
    </ul>
  );
}
