import { randomUUID } from 'node:crypto';
import type { ReactNode } from 'react';
import { getTranslator } from '@/app/translator';
import { CodeForm } from '@/components/basket/code-form';
import { EmptyBasket } from '@/components/basket/empty-basket';
import { UnfinishedOrder } from '@/components/basket/unfinished-order';
import { AddressPicker } from '@/components/checkout/address-picker';
import { CheckoutFields } from '@/components/checkout/checkout-fields';
import { OrderLines } from '@/components/checkout/order-lines';
import { ActionForm } from '@/components/ui/action-form';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Messages } from '@/components/words/messages';
import { rich } from '@/components/words/rich';
import { listAddresses } from '@/db/repositories/accounts/addresses';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { getTerms } from '@/db/repositories/basket/terms';
import { hasPaidDownload } from '@/db/repositories/checkout/downloads';
import { fingerprintOf } from '@/db/repositories/checkout/fingerprint';
import { findUnfinishedOrder } from '@/db/repositories/orders/find-order';
import { withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { goodsOf } from '@/domain/basket/goods';
import { isBlocked, reviewBasket } from '@/domain/basket/review';
import { termsInPriceList } from '@/domain/basket/terms-in-price-list';
import { whyUnusable } from '@/domain/discounts/discounts';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { atlasFor } from '@/services/addresses/regions';
import { askPlugins, hasCheckoutPlugins } from '@/services/checkout/ask-plugins';
import { describeOffer, offeredMethods } from '@/services/payments/methods';
import { listOtherCountries } from '@/services/price-lists/list-other-countries';
import { queryValue, type QueryProps } from '../../page-props';
import { currentShopper } from '../../shopper';
import { currentSession } from '../../viewer';
import { setCodeAction } from '../basket/actions';
import { privatePage } from '../metadata';
import { askPluginsAction, followAddressAction, placeOrderAction } from './actions';

export const dynamic = 'force-dynamic';
export const generateMetadata = privatePage(message('checkout.checkout'));

export default async function CheckoutPage(props: QueryProps): Promise<ReactNode> {
  const t = await getTranslator();
  const user = (await currentSession())?.user;
  const shopper = await currentShopper();
  const [basket, shopTerms, methods, unfinished, book] = await Promise.all([
    getBasket(shopper),
    getTerms(shopper),
    offeredMethods(),
    findUnfinishedOrder(shopper),
    user ? listAddresses(user.id) : [],
  ]);
  const { context } = basket;
  const { discount } = termsInPriceList(shopTerms, context.priceList);
  const others = await listOtherCountries(shopper, basket);
  const review = reviewBasket(basket);
  const pickedId = readId(await queryValue(props, 'address'));
  const picked = book.find(({ id }) => id === pickedId) ?? book[0];
  const address = picked?.address ?? { name: user?.name, country: basket.country ?? shopTerms.home.country };
  const terms = await withPostcodeRates(shopTerms, address);
  const plugins =
    hasCheckoutPlugins() || terms.hasPostcodeRates
      ? {
          answers: await askPlugins({
            review,
            terms,
            choice: { to: address, vatNumber: terms.approvedBuyers?.[0]?.vatNumber },
            context,
          }),
          ask: askPluginsAction,
        }
      : undefined;
  return (
    <div className="page max-w-6xl pt-8 sm:pt-12">
      <div className="grid items-end gap-x-16 gap-y-3 lg:grid-cols-2">
        <h1 className="text-4xl sm:text-5xl">{t('checkout.checkout')}</h1>
        {review.lines.length > 0 && (
          <div className="noscript:hidden">
            <CodeForm
              discount={discount}
              fault={discount ? whyUnusable(discount, review.subtotal, context) : undefined}
              format={context}
              setCode={setCodeAction}
            />
          </div>
        )}
      </div>
      <UnfinishedOrder order={unfinished} />
      {isBlocked(review) && (
        <Notice tone="bad" className="mt-5">
          {rich(t, 'checkout.basketNeedsAChange', {
            link: (text) => (
              <Link href="/basket" className="underline">
                {text}
              </Link>
            ),
          })}
        </Notice>
      )}
      {review.lines.length === 0 ? (
        <EmptyBasket />
      ) : (
        <ActionForm
          action={placeOrderAction}
          values={{ idempotencyKey: randomUUID(), expectedContents: fingerprintOf(review) }}
          className="mt-5"
        >
          <Messages sections={['checkout', 'address', 'totals', 'delivery']}>
            <CheckoutFields
              key={picked?.id}
              terms={terms}
              methods={methods.map((method) => describeOffer(method, t))}
              plugins={plugins}
              countryPrices={others && { others, choose: followAddressAction }}
              context={context}
              email={user?.email}
              address={address}
              atlas={atlasFor(terms, t.locale)}
              goods={goodsOf(review)}
              hasDownload={hasPaidDownload(review)}
              blocked={isBlocked(review)}
              addressPicker={<AddressPicker book={book} currentId={picked?.id} />}
              lines={<OrderLines review={review} context={context} />}
            />
          </Messages>
        </ActionForm>
      )}
    </div>
  );
}
