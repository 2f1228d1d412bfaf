import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { CountryForm } from '@/components/price-lists/country-form';
import { loadBuyer } from '@/db/repositories/basket/buyer';
import { getPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { choosePriceList, dependsOnCountry } from '@/domain/price-lists/price-list';
import { message } from '@/domain/shared/phrase';
import { currentShop } from '../../../current-shop';
import { queryValue, type QueryProps } from '../../../page-props';
import { currentShopper } from '../../../shopper';
import { privatePage } from '../../metadata';
import { chooseCountryAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('country.heading'));

export default async function CountryPage(props: QueryProps): Promise<ReactNode> {
  const [shop, lists] = await Promise.all([currentShop(), getPriceLists()]);
  if (!dependsOnCountry(lists)) notFound();
  const buyer = await loadBuyer(await currentShopper());
  const groupIds = buyer.groupIds ?? [];
  return (
    <CountryForm
      chosen={buyer.country ?? shop.country}
      currencyIn={(country) => choosePriceList(lists, { country, groupIds })?.currency ?? shop.currency}
      next={safeReturnPath(await queryValue(props, 'next'))}
      choose={chooseCountryAction}
    />
  );
}
