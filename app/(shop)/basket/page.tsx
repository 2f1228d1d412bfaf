import type { ReactNode } from 'react';
import { BasketProvider } from '@/components/basket/basket-provider';
import { BasketView } from '@/components/basket/basket-view';
import { SaveBasket } from '@/components/saved-orders/save-basket';
import { Messages } from '@/components/words/messages';
import { LINE_SECTIONS } from '@/components/words/sections';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { getTerms } from '@/db/repositories/basket/terms';
import { findUnfinishedOrder } from '@/db/repositories/orders/find-order';
import { withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { destinationOf } from '@/domain/basket/basket';
import { countryName } from '@/domain/shared/countries';
import { message } from '@/domain/shared/phrase';
import { queryValue, type QueryProps } from '../../page-props';
import { currentShopper } from '../../shopper';
import { getTranslator } from '../../translator';
import { privatePage } from '../metadata';
import { saveBasketAction } from '../saved-orders/actions';
import { editBasketAction, setCodeAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('basket.heading'));

export default async function BasketPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const shopper = await currentShopper();
  const [basket, terms, [latest], unfinished, merged] = await Promise.all([
    getBasket(shopper),
    getTerms(shopper),
    shopper.userId ? listAddresses(shopper.userId) : [],
    findUnfinishedOrder(shopper),
    queryValue(props, 'merged'),
  ]);
  const to = destinationOf(basket, latest?.address ?? terms.home);
  return (
    <Messages sections={['totals', ...LINE_SECTIONS, 'discounts', 'delivery', 'unfinishedOrder']}>
      <BasketProvider basket={basket} editBasket={editBasketAction}>
        <BasketView
          terms={await withPostcodeRates(terms, to)}
          unfinished={unfinished}
          to={to}
          country={countryName(to.country, t.locale)}
          setCode={setCodeAction}
          justMerged={Boolean(merged)}
        >
          <SaveBasket signedIn={Boolean(shopper.userId)} save={saveBasketAction} />
        </BasketView>
      </BasketProvider>
    </Messages>
  );
}
