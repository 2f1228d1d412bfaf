import type { ReactNode } from 'react';
import { BasketProvider } from '@/components/basket/basket-provider';
import { BasketView } from '@/components/basket/basket-view';
import { SaveBasket } from '@/components/saved-orders/save-basket';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { getTerms } from '@/db/repositories/basket/terms';
import { findUnfinishedOrder } from '@/db/repositories/orders/find-order';
import { countryName } from '@/domain/shared/countries';
import { queryValue, type QueryProps } from '../../page-props';
import { currentShopper } from '../../shopper';
import { privateMetadata } from '../metadata';
import { saveBasketAction } from '../saved-orders/actions';
import { editBasketAction, setCodeAction } from './actions';

export const dynamic = 'force-dynamic';
export const metadata = privateMetadata('Your basket');

export default async function BasketPage(props: QueryProps): Promise<ReactNode> {
  const shopper = await currentShopper();
  const [basket, terms, [latest], unfinished, merged] = await Promise.all([
    getBasket(shopper),
    getTerms(shopper),
    shopper.userId ? listAddresses(shopper.userId) : [],
    findUnfinishedOrder(shopper),
    queryValue(props, 'merged'),
  ]);
  const to = latest?.address ?? terms.home;
  return (
    <BasketProvider basket={basket} editBasket={editBasketAction}>
      <BasketView
        terms={terms}
        unfinished={unfinished}
        to={to}
        country={countryName(to.country, basket.context.locale)}
        setCode={setCodeAction}
        justMerged={Boolean(merged)}
      >
        <SaveBasket signedIn={Boolean(shopper.userId)} save={saveBasketAction} />
      </BasketView>
    </BasketProvider>
  );
}
