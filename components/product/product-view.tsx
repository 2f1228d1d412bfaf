import type { ReactNode } from 'react';
import type { ProductPage } from '@/db/repositories/catalogue/find-product';
import type { Link } from '@/db/repositories/content/navigation';
import type { Context } from '@/domain/options/kind';
import type { OptionFields } from '@/domain/options/option-fields';
import { lowestPrice } from '@/domain/pricing/lowest-price';
import { RichText } from '../content/rich-text';
import { Breadcrumbs } from '../layout/breadcrumbs';
import type { FormAction } from '../ui/form-state';
import { Configurator } from './configurator';

interface ProductViewProps extends ProductPage {
  ancestors: Link[];
  context: Context;
  shared?: OptionFields;
  addToBasket: FormAction;
}

export function ProductView({
  content: { fields },
  product,
  ancestors,
  ...rest
}: ProductViewProps): ReactNode {
  return (
    <article className="page">
      <Breadcrumbs ancestors={ancestors} current={fields.name} />
      <Configurator
        {...rest}
        product={product}
        lowestPrice={lowestPrice(product)}
        heading={<h1 className="text-3xl sm:text-4xl">{fields.heading || fields.name}</h1>}
        summary={fields.summary && <p className="text-muted">{fields.summary}</p>}
      />
      {fields.body && (
        <section className="mt-14 grid gap-x-14 gap-y-4 border-t pt-10 lg:grid-cols-[1fr_2fr]">
          <h2 className="text-3xl">About this piece</h2>
          <RichText html={fields.body} className="max-w-2xl min-w-0" />
        </section>
      )}
    </article>
  );
}
