import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describe } from '@/domain/customisations/customisation';
import { DescriptionList } from '../customisations/description-list';
import type { OptionForm } from '../customisations/use-option-form';

export function PriceBreakdown({
  form: { product, configuration, context },
}: {
  form: OptionForm;
}): ReactNode {
  const t = useTranslator();
  const { basePrice, customisations, unitPrice, issues } = configuration;
  const extras = describe(product.options, customisations).filter(({ price }) => price !== 0);
  if (extras.length === 0) return null;
  return (
    <section
      aria-label={t('product.priceBreakdown')}
      className="mb-4 space-y-1 rounded-xl bg-sand p-4 text-sm"
    >
      {basePrice > 0 && (
        <p className="flex justify-between gap-4">
          {product.name}{' '}
          <span className="text-muted tabular-nums">{t.money(basePrice, context.currency)}</span>
        </p>
      )}
      <DescriptionList description={extras} format={context} />
      <p className="mt-2 flex justify-between border-t border-edge/40 pt-2 font-semibold">
        {t(Object.keys(issues).length > 0 ? 'product.priceSoFar' : 'product.priceEach')}{' '}
        <span className="tabular-nums">{t.money(unitPrice, context.currency)}</span>
      </p>
    </section>
  );
}
