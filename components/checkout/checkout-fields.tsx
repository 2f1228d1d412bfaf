'use client';

import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { signInUrl } from '@/domain/accounts/return-path';
import type { Address } from '@/domain/addresses/address';
import type { Atlas } from '@/domain/addresses/places';
import type { Goods } from '@/domain/basket/goods';
import { quoteGoods, type Terms } from '@/domain/basket/quote';
import { whyUnanswered } from '@/domain/checkout/check-ready';
import type { Context } from '@/domain/customisations/kind';
import type { Legal } from '@/domain/legal/legal';
import type { PaymentOffer } from '@/domain/payments/method';
import { message, type Phrase } from '@/domain/shared/phrase';
import { AddressFields } from '../addresses/address-fields';
import { PromisedDates } from '../basket/promised-dates';
import { TotalsList } from '../basket/totals-list';
import { FormCheck, FormMessages, FormText, Submit } from '../ui/action-form';
import { Button, ButtonLink } from '../ui/button';
import { Notice } from '../ui/notice';
import { AddressQuery } from './address-query';
import { BillingFields } from './billing-fields';
import { DeliveryChoice, PaymentChoice } from './choices';
import { Consents } from './consents';
import { FoldedField } from './folded-field';
import { useTypedDetails } from './typed-details';
import { useCountryPrices, type CountryPrices } from './use-country-prices';
import { usePluginAnswers, type Plugins } from './use-plugin-answers';

interface CheckoutFieldsProps {
  /** The shopper's e-mail address, if they are signed in. */
  email?: string;
  address: Partial<Address>;
  atlas: Atlas;
  goods: Goods[];
  hasDownload: boolean;
  terms: Terms & { legal: Legal };
  methods: PaymentOffer[];
  /** Absent unless a plug-in has a say in the total or the ways to pay, or tax depends on the postcode. */
  plugins?: Plugins;
  countryPrices?: CountryPrices;
  context: Context;
  blocked: boolean;
  addressPicker: ReactNode;
  lines: ReactNode;
}

function addressIn(values: Partial<Record<string, string>>, prefix = 'address.'): Partial<Address> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
    ),
  );
}

/** UK and EU law make an order binding only if its button says that the buyer will have to pay. */
function orderButtonLabel(total: number, payment?: PaymentOffer): Phrase {
  if (total === 0) return message('checkout.placeOrder');
  return payment && payment.paid !== 'online'
    ? message('checkout.placeOrderWithObligationToPay')
    : message('checkout.placeOrderAndPay');
}

/** The inside of the checkout's form. The total follows what is typed, by the function that the server will use. */
export function CheckoutFields({
  email,
  address,
  atlas,
  goods,
  hasDownload,
  terms,
  methods,
  plugins,
  countryPrices,
  context,
  blocked,
  addressPicker,
  lines,
}: CheckoutFieldsProps): ReactNode {
  const t = useTranslator();
  // Repricing for another country changes the default address, which must not start the form again.
  const [defaults] = useState({
    email,
    ...terms.approvedBuyers?.[0],
    ...Object.fromEntries(Object.entries(address).map(([part, value]) => [`address.${part}`, value])),
  });
  const { ref, onChange, typed, restored } = useTypedDetails(defaults);
  const initial: typeof typed = restored ?? defaults;
  const { answers, isUpdating } = usePluginAnswers(plugins, typed, [goods, terms.discount?.code]);
  const isRepricing = useCountryPrices(countryPrices, typed['address.country']);
  const quote = quoteGoods(
    goods,
    { ...terms, rates: [...terms.rates, ...(answers.postcodeRates ?? [])] },
    { to: { country: '', ...addressIn(typed) }, method: typed.shippingMethod, vatNumber: typed.vatNumber },
    context,
    answers,
  );
  const offers = methods.filter(({ code }) => !answers.withheld.includes(code));
  const payment = offers.find(({ code }) => code === typed.payment) ?? offers[0];
  const unanswered = isUpdating ? undefined : whyUnanswered(terms, answers);
  const kind = quote.method?.kind ?? 'post';

  return (
    <div
      data-replay-input
      ref={ref}
      onChange={onChange}
      className="grid items-start gap-x-16 gap-y-10 lg:grid-cols-2"
    >
      <div key={JSON.stringify(initial)} className="min-w-0 space-y-9">
        {/* Without JavaScript, a refused order comes back at the top of the page. */}
        <noscript>
          <FormMessages className="mb-6" />
        </noscript>
        <section className="space-y-3">
          <div className="flex items-center justify-between">
            <h2 className="text-2xl">{t('checkout.contact')}</h2>
            {!email && (
              <ButtonLink look="quiet" href={signInUrl('/checkout')}>
                {t('checkout.haveAnAccountSignIn')}
              </ButtonLink>
            )}
          </div>
          <div>
            <FormText
              label={t('checkout.email')}
              name="email"
              type="email"
              autoComplete="email"
              defaultValue={initial.email}
            />
            <FoldedField
              link={t('checkout.addAPhoneNumber')}
              label={t('checkout.phone')}
              name="phone"
              type="tel"
              autoComplete="tel"
              defaultValue={initial.phone}
            />
          </div>
        </section>
        <section className="space-y-4">
          <h2 className="text-2xl">
            {kind === 'post' ? t('checkout.deliverTo') : t('checkout.billingAddress')}
          </h2>
          {addressPicker}
          <AddressFields initial={addressIn(initial)} atlas={atlas} />
          <AddressQuery />
          {email && (
            <FormCheck label={t('checkout.keepThisInMyAddressBook')} name="keepAddress" defaultChecked />
          )}
          <BillingFields
            initial={{
              company: initial.company,
              vatNumber: initial.vatNumber,
              billingAddress: initial.billElsewhere ? addressIn(initial, 'billingAddress.') : null,
            }}
            country={typed['address.country']}
            atlas={atlas}
            taxName={terms.taxName}
            isDelivered={kind === 'post'}
          />
        </section>
        {unanswered && (
          <Notice tone="bad" role="status">
            {t.say(unanswered)}
          </Notice>
        )}
        {(quote.method || answers.unpriced.length === 0) && <DeliveryChoice quote={quote} format={context} />}
      </div>
      <section className="min-w-0 space-y-5 rounded-2xl border bg-white p-4 sm:p-7">
        {lines}
        <div aria-live="polite" aria-busy={isUpdating || isRepricing} className="aria-busy:animate-pulse">
          <TotalsList
            totals={quote}
            deliveryName={kind === 'none' ? undefined : quote.method?.name}
            format={context}
          />
          <PromisedDates quote={quote} />
        </div>
        {quote.total > 0 && <PaymentChoice key={initial.payment} methods={offers} chosen={payment?.code} />}
        <Consents legal={terms.legal} hasDownload={hasDownload} />
        <input type="hidden" name="expectedTotal" value={quote.total} />
        <input type="hidden" name="expectedCurrency" value={context.currency} />
        <FormMessages className="noscript:hidden" />
        {blocked ? (
          <ButtonLink href="/basket" className="min-h-12 w-full">
            {t('checkout.mendThisInYourBasket')}
          </ButtonLink>
        ) : (
          <Submit className="min-h-12 w-full">{t.say(orderButtonLabel(quote.total, payment))}</Submit>
        )}
        {/* Without JavaScript, sending the separate form for a discount code would lose what is typed in this one. */}
        <noscript className="space-y-4">
          {terms.discount ? (
            <Button look="quiet" name="intent" value="remove-code" className="w-full">
              {t('checkout.removeTheCodeCode', { code: terms.discount.code })}
            </Button>
          ) : (
            <div>
              <FoldedField
                link={t('checkout.addADiscountCode')}
                label={t('checkout.discountCode')}
                name="code"
                autoComplete="off"
              />
            </div>
          )}
          <Button look="secondary" name="intent" value="preview" className="w-full">
            {t('checkout.updateDeliveryAndTheTotal')}
          </Button>
        </noscript>
      </section>
    </div>
  );
}
