import type { ReactNode } from 'react';
import { currentShopper } from '@/app/shopper';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { readOptionFields } from '@/domain/options/option-fields';
import { ProductPage, type ProductProps } from '../../products/product-page';

export { productMetadata as generateMetadata } from '../../products/product-page';

interface Props extends ProductProps {
  searchParams: Promise<Record<string, string | string[]>>;
}

/** A product with options in its address. Reached as /products/<path>?custom=1, through next.config.js. */
export default async function SharedConfigurationPage({ params, searchParams }: Props): Promise<ReactNode> {
  const entries = Object.entries(await searchParams).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  const { uploads } = (await getBasket(await currentShopper())).context;
  return <ProductPage params={params} shared={readOptionFields(entries)} uploads={uploads} />;
}
