import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { countFilters, type Facet, type Filters } from '@/domain/catalogue/filters';
import type { Sort } from '@/domain/catalogue/listing';
import { decimalMarkIn, formatDecimal } from '@/domain/shared/money';
import { Swatch } from '../customisations/swatch';
import { Button, ButtonLink } from '../ui/button';
import { CheckField, FieldGroup, TextField } from '../ui/field';
import { Icon } from '../ui/icon';
import { QueryForm } from '../ui/query-form';

interface FilterFormProps {
  url: string;
  sort: Sort;
  filters: Filters;
  facets: Facet[];
  currency: string;
}

export function FilterForm({ url, sort, filters, facets, currency }: FilterFormProps): ReactNode {
  const t = useTranslator();
  const count = countFilters(filters);
  const amount = (value?: number): string =>
    value === undefined ? '' : formatDecimal(value, currency).replace('.', decimalMarkIn(t.locale));
  return (
    <details className="group/filters">
      <summary className="flex min-h-11 w-fit items-center gap-1.5 font-medium">
        {t('listing.filter', { count })}{' '}
        <Icon name="chevron" className="size-4 group-open/filters:rotate-180" />
      </summary>
      <QueryForm action={url} className="mt-1 space-y-5 rounded-2xl bg-sand p-4 sm:p-6">
        <div className="flex flex-wrap items-end gap-x-6 gap-y-2">
          <div className="grid w-72 grid-cols-2 gap-3">
            <TextField
              label={t('listing.priceFrom')}
              name="min"
              inputMode="decimal"
              defaultValue={amount(filters.min)}
            />
            <TextField
              label={t('listing.priceUpTo')}
              name="max"
              inputMode="decimal"
              defaultValue={amount(filters.max)}
            />
          </div>
          <CheckField
            label={t('listing.availableNow')}
            name="available"
            value="1"
            defaultChecked={filters.available}
          />
        </div>
        {facets.map(({ key, label, values }) => (
          <FieldGroup key={key} label={label}>
            <div className="flex flex-wrap gap-x-6">
              {values.map((value) => (
                <CheckField
                  key={value.key}
                  name="option"
                  value={`${key}:${value.key}`}
                  defaultChecked={filters.options?.[key]?.includes(value.key)}
                  label={
                    <span className="flex items-center gap-1.5 font-normal">
                      {value.swatch && <Swatch swatch={value.swatch} />}
                      {value.label} <span className="text-muted">({t.number(value.count)})</span>
                    </span>
                  }
                />
              ))}
            </div>
          </FieldGroup>
        ))}
        <div className="flex flex-wrap gap-x-4">
          {sort !== 'featured' && <input type="hidden" name="sort" value={sort} />}
          <Button>{t('listing.showProducts')}</Button>
          {count > 0 && (
            <ButtonLink look="quiet" href={url}>
              {t('listing.clearFilters')}
            </ButtonLink>
          )}
        </div>
      </QueryForm>
    </details>
  );
}
