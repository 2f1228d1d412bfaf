import type { ReactNode } from 'react';
import { formatDate } from '@/domain/dates';
import { configure } from '@/domain/options/configure';
import { withoutSale } from '@/domain/selling/sale';
import type { OptionForm } from '../options/use-option-form';
import { WasPrice } from './was-price';

/** The price under a product's name, with what it usually is during a sale. */
export function PriceLine({
  form,
  price,
  taxNote,
}: {
  form: OptionForm;
  price: string;
  taxNote?: string;
}): ReactNode {
  const { product, fields, context, configuration } = form;
  const usual = configure(withoutSale(product), fields, context).unitPrice;
  const { saleUntil } = product.terms;
  const isReduced = usual > configuration.unitPrice;
  return (
    <p className="text-xl">
      {price} {taxNote && <span className="text-sm text-muted">{taxNote}</span>}{' '}
      {isReduced && Object.keys(configuration.issues).length === 0 && (
        <WasPrice amount={usual} format={context} />
      )}{' '}
      {isReduced && (
        <span className="ml-1 text-sm font-semibold text-accent">
          {saleUntil ? `Sale ends ${formatDate(saleUntil, context.locale)}` : 'Sale'}
        </span>
      )}
    </p>
  );
}
