import type { ReactNode } from 'react';
import { countFilters, type Facet, type Filters } from '@/domain/catalogue/filters';
import type { Sort } from '@/domain/catalogue/listing';
import { formatDecimal } from '@/domain/shared/money';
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
  const count = countFilters(filters);
  const amount = (value?: number): string => (value === undefined ? '' : formatDecimal(value, currency));
  return (
    <details className="group/filters">
      <summary className="flex min-h-11 w-fit items-center gap-1.5 font-medium">
        Filter{count > 0 && ` (${count})`}{' '}
        <Icon name="chevron" className="size-4 group-open/filters:rotate-180" />
      </summary>
      <QueryForm action={url} className="mt-1 space-y-5 rounded-2xl bg-sand p-4 sm:p-6">
        <div className="flex flex-wrap items-end gap-x-6 gap-y-2">
          <div className="grid w-72 grid-cols-2 gap-3">
            <TextField label="Price from" name="min" inputMode="decimal" defaultValue={amount(filters.min)} />
            <TextField
              label="Price up to"
              name="max"
              inputMode="decimal"
              defaultValue={amount(filters.max)}
            />
          </div>
          <CheckField label="Available now" name="available" value="1" defaultChecked={filters.available} />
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
                      {value.label} <span className="text-muted">({value.count.toLocaleString('en')})</span>
                    </span>
                  }
                />
              ))}
            </div>
          </FieldGroup>
        ))}
        <div className="flex gap-4">
          {sort !== 'featured' && <input type="hidden" name="sort" value={sort} />}
          <Button>Show products</Button>
          {count > 0 && (
            <ButtonLink look="quiet" href={url}>
              Clear filters
            </ButtonLink>
          )}
        </div>
      </QueryForm>
    </details>
  );
}
