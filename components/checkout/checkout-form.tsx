'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import type { Address } from '@/domain/orders/address';
import { Button, ButtonLink } from '../ui/button';
import { TextField } from '../ui/field';
import { focusInvalid } from '../ui/focus-invalid';
import { sentValue, type FormAction } from '../ui/form-state';
import { Notice } from '../ui/notice';
import { takeOver, useFormAction } from '../ui/use-form-action';
import { AddressFields, type Country } from './address-fields';

interface CheckoutFormProps {
  placeOrder: FormAction;
  countries: Country[];
  address: Partial<Address>;
  blocked: boolean;
  /** The lines, the total, and the hidden fields that say what was shown. */
  children: ReactNode;
}

export function CheckoutForm({
  placeOrder,
  countries,
  address,
  blocked,
  children,
}: CheckoutFormProps): ReactNode {
  const { state, pending, action, send } = useFormAction(placeOrder);
  const { problem } = state;
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => problem && focusInvalid(element.current), [problem]);

  return (
    <form
      ref={element}
      action={action}
      onSubmit={(event) => {
        const data = takeOver(event);
        if (!pending) send(data);
      }}
      noValidate
      className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-2"
    >
      <div className="space-y-9">
        <section className="space-y-4">
          <h2 className="text-2xl">Contact</h2>
          <TextField
            label="E-mail"
            name="email"
            type="email"
            autoComplete="email"
            required
            defaultValue={sentValue(state, 'email')}
            error={problem?.fields?.email}
          />
        </section>
        <section className="space-y-4">
          <h2 className="text-2xl">Delivery</h2>
          <AddressFields state={state} initial={address} countries={countries} />
        </section>
        <section className="space-y-4">
          <h2 className="text-2xl">Payment</h2>
          <input type="hidden" name="payment" value="bank-transfer" />
          <p className="rounded-lg border bg-white p-4">
            <strong className="block font-semibold">Bank transfer</strong>
            <span className="text-sm text-muted">
              The next page tells you how to pay. Nothing is charged now.
            </span>
          </p>
        </section>
      </div>
      <section className="min-w-0 space-y-5 rounded-2xl border bg-white p-4 sm:p-7">
        {children}
        {problem && (
          <Notice tone="bad" role="alert">
            {problem.fields ? 'Please check the fields that are marked.' : problem.detail}
          </Notice>
        )}
        {blocked ? (
          <ButtonLink href="/basket" className="min-h-12 w-full">
            Mend this in your basket
          </ButtonLink>
        ) : (
          <Button busy={pending} className="min-h-12 w-full">
            Place order
          </Button>
        )}
      </section>
    </form>
  );
}
