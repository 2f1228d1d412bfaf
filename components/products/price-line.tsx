import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { PRIOR_DAYS } from '@/domain/pricing/price-history';
import { struckPrice } from '@/domain/pricing/prior-price';
import { day } from '@/domain/shared/phrase';
import type { OptionForm } from '../customisations/use-option-form';
import { WasPrice } from './was-price';

/** The price under a product's name, with the price before any sale struck through. */
export function PriceLine({
  form,
  price,
  taxNote,
}: {
  form: OptionForm;
  price: string;
  taxNote?: string;
}): ReactNode {
  const t = useTranslator();
  const { product, context, configuration } = form;
  const prior = struckPrice(product, configuration, context);
  const { saleUntil } = product.terms;
  const isStruck = prior !== undefined && Object.keys(configuration.issues).length === 0;
  return (
    <p className="text-xl">
      {price} {taxNote && <span className="text-sm text-muted">{taxNote}</span>}{' '}
      {isStruck && <WasPrice amount={prior} format={context} />}{' '}
      {prior !== undefined && (
        <span className="ms-1 text-sm font-semibold text-accent">
          {saleUntil ? t('pricing.saleEnds', { date: day(saleUntil) }) : t('pricing.sale')}
        </span>
      )}
      {isStruck && (
        // A screen reader has already read these words with the struck price.
        <span aria-hidden className="block text-xs text-muted">
          {t('pricing.struckThrough', { days: PRIOR_DAYS })}
        </span>
      )}
    </p>
  );
}
