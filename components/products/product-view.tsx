import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Crumb } from '@/db/repositories/content/navigation';
import type { Discussion } from '@/domain/comments/comments';
import type { Item } from '@/domain/content/item';
import type { Context } from '@/domain/customisations/kind';
import type { OptionFields } from '@/domain/customisations/option-fields';
import { lowestPrice } from '@/domain/pricing/lowest-price';
import type { Product } from '@/domain/products/product';
import { Stars } from '../comments/stars';
import { RichText } from '../content/rich-text';
import { Breadcrumbs } from '../layout/breadcrumbs';
import type { FormAction } from '../ui/form-state';
import { Messages } from '../words/messages';
import { OPTION_SECTIONS } from '../words/sections';
import { Configurator } from './configurator';

interface ProductViewProps {
  item: Item;
  product: Product;
  rating?: Discussion['rating'];
  ancestors: Crumb[];
  context: Context;
  /** Said beside the price when tax will be added to it. */
  taxNote?: string;
  shared?: OptionFields;
  addToBasket: FormAction;
}

export function ProductView({
  item: { values },
  product,
  rating,
  ancestors,
  ...rest
}: ProductViewProps): ReactNode {
  const t = useTranslator();
  return (
    <article className="page">
      <Breadcrumbs ancestors={ancestors} current={values.name} />
      <Messages sections={[...OPTION_SECTIONS, 'product']}>
        <Configurator
          {...rest}
          key={product.id}
          product={product}
          lowestPrice={lowestPrice(product, rest.context.today)}
          heading={<h1 className="text-3xl sm:text-4xl">{values.heading || values.name}</h1>}
          summary={
            <>
              {values.summary && <p className="text-muted">{values.summary}</p>}
              {rating && (
                <a
                  href="#reviews"
                  className="flex w-fit items-center gap-2 py-1 text-sm text-muted underline underline-offset-4"
                >
                  <Stars value={rating.average} /> {t('product.ratingCount', { count: rating.count })}
                </a>
              )}
            </>
          }
        />
      </Messages>
      {values.body && (
        <section className="mt-14 grid gap-x-14 gap-y-4 border-t pt-10 lg:grid-cols-[1fr_2fr]">
          <h2 className="text-3xl">{t('product.about')}</h2>
          <RichText html={values.body} className="max-w-2xl min-w-0" />
        </section>
      )}
    </article>
  );
}
