import type { ReactNode } from 'react';
import type { SavedAddress } from '@/db/repositories/accounts/addresses';
import { signInUrl } from '@/domain/accounts/return-path';
import type { User } from '@/domain/accounts/user';
import type { Address } from '@/domain/orders/address';
import { ActionForm, FormMessages, FormText, Submit } from '../ui/action-form';
import { ButtonLink } from '../ui/button';
import { CheckField } from '../ui/field';
import type { FormAction } from '../ui/form-state';
import { Link } from '../ui/link';
import { AddressFields, type Country } from './address-fields';
import { RememberDetails } from './remember-details';

interface CheckoutFormProps {
  placeOrder: FormAction;
  idempotencyKey: string;
  user?: User;
  book: SavedAddress[];
  address: Partial<Address>;
  countries: Country[];
  blocked: boolean;
  /** The lines, the total, and the hidden fields that say what was shown. */
  children: ReactNode;
}

function AddressPicker({ book, current }: { book: SavedAddress[]; current: Partial<Address> }): ReactNode {
  return (
    <nav aria-label="Your addresses" className="flex flex-wrap gap-2">
      {book.map(({ id, address }) => (
        <Link
          key={id}
          href={`/checkout?address=${id}`}
          replace
          scroll={false}
          aria-current={address === current}
          className="rounded-lg border border-edge/60 bg-white px-3 py-2 text-sm aria-[current=true]:border-ink aria-[current=true]:ring-1"
        >
          <span className="block font-medium">{address.line1}</span> {address.postcode}
        </Link>
      ))}
    </nav>
  );
}

export function CheckoutForm({
  placeOrder,
  idempotencyKey,
  user,
  book,
  address,
  countries,
  blocked,
  children,
}: CheckoutFormProps): ReactNode {
  return (
    <ActionForm
      action={placeOrder}
      values={{ idempotencyKey, payment: 'bank-transfer' }}
      className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-2"
    >
      <RememberDetails defaults={JSON.stringify([user?.email, address])} className="min-w-0 space-y-9">
        <section className="space-y-3">
          <div className="flex items-center justify-between">
            <h2 className="text-2xl">Contact</h2>
            {!user && (
              <ButtonLink look="quiet" href={signInUrl('/checkout')}>
                Have an account? Sign in
              </ButtonLink>
            )}
          </div>
          <FormText
            label="E-mail"
            name="email"
            type="email"
            autoComplete="email"
            defaultValue={user?.email}
          />
        </section>
        <section className="space-y-4">
          <h2 className="text-2xl">Delivery</h2>
          {book.length > 1 && <AddressPicker book={book} current={address} />}
          <AddressFields key={JSON.stringify(address)} initial={address} countries={countries} />
          {user && (
            <CheckField label="Keep this in my address book" name="keepAddress" value="true" defaultChecked />
          )}
        </section>
        <section className="space-y-4">
          <h2 className="text-2xl">Payment</h2>
          <p className="rounded-lg border bg-white p-4">
            <strong className="block font-semibold">Bank transfer</strong>
            <span className="text-sm text-muted">
              The next page tells you how to pay. Nothing is charged now.
            </span>
          </p>
        </section>
      </RememberDetails>
      <section className="min-w-0 space-y-5 rounded-2xl border bg-white p-4 sm:p-7">
        {children}
        <FormMessages />
        {blocked ? (
          <ButtonLink href="/basket" className="min-h-12 w-full">
            Mend this in your basket
          </ButtonLink>
        ) : (
          <Submit className="min-h-12 w-full">Place order</Submit>
        )}
      </section>
    </ActionForm>
  );
}
