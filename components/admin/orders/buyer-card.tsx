import type { ReactNode } from 'react';
import { can } from '@/domain/access/actor';
import type { Atlas } from '@/domain/addresses/places';
import { adminCustomerUrl } from '@/domain/customers/entity';
import { hasBillingDetails } from '@/domain/orders/buyer';
import { addressHeading, orderUrl } from '@/domain/orders/order';
import { pick } from '@/domain/shared/pick';
import { inEnglish } from '@/domain/words/english';
import { AddressFields } from '../../addresses/address-fields';
import { AddressLines } from '../../addresses/address-lines';
import { BillingFields } from '../../checkout/billing-fields';
import { BuyerLines } from '../../orders/buyer-lines';
import { FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import { Messages } from '../../words/messages';
import { CommandForm, type OrderProps } from './command-form';

export interface BuyerCardProps extends OrderProps {
  /** The delivery address stays in its own country. A billing address may be anywhere. */
  atlas: Atlas;
  billingAtlas: Atlas;
  buyer?: { id: number };
}

export function BuyerCard({ atlas, billingAtlas, buyer, ...props }: BuyerCardProps): ReactNode {
  const { order, user } = props;
  const { email, phone, address } = order;
  // Whoever has the token can act as the buyer, which is more than reading the order.
  const token = can(user, 'orders:write') && order.token;
  return (
    <Card heading={inEnglish(addressHeading(order))}>
      <AddressLines address={address} />
      {hasBillingDetails(order) && (
        <>
          <h3 className="mt-3 font-sans font-semibold">Invoice to</h3>
          <BuyerLines order={order} />
        </>
      )}
      <div className="mt-2 grid justify-items-start *:py-1">
        {email && (
          <a href={`mailto:${email}`} className="wrap-anywhere link">
            {email}
          </a>
        )}
        {phone && (
          <a href={`tel:${phone.replaceAll(' ', '')}`} className="link">
            {phone}
          </a>
        )}
        {buyer && can(user, 'customers:read') && (
          <a href={adminCustomerUrl(buyer)} className="link">
            This customer’s history
          </a>
        )}
        {token && (
          <a href={orderUrl(order)} className="link">
            The shopper’s page for this order
          </a>
        )}
        {token && order.termsVersionId && (
          <a href={orderUrl(order, '/terms')} className="link">
            The terms that they {order.termsTicked ? 'ticked' : 'ordered under'}
          </a>
        )}
      </div>
      {email && (
        <CommandForm {...props} command="readdress" behind="Mend these details" button="Save">
          <FormText
            label="E-mail"
            name="email"
            type="email"
            help="A new address gets a new link to the order, and the old link stops working."
            defaultValue={email}
          />
          <FormText label="Phone" name="phone" type="tel" required={false} defaultValue={phone} />
          <Messages sections={['address', 'checkout']}>
            <AddressFields initial={address} atlas={atlas} />
            <BillingFields
              initial={pick(order, ['company', 'vatNumber', 'billingAddress'])}
              country={address.country}
              atlas={billingAtlas}
              taxName={order.taxName}
              isDelivered={order.deliveryKind === 'post' || order.billingAddress !== null}
            />
          </Messages>
          {order.invoices.length > 0 && (
            <p className="pt-3 text-muted">Invoices that have been issued do not change.</p>
          )}
        </CommandForm>
      )}
    </Card>
  );
}
