import type { ReactNode } from 'react';
import { describeValue } from '@/domain/content/changes';
import { isClosed } from '@/domain/content/item';
import { formatDate } from '@/domain/shared/dates';
import { Notice } from '../../ui/notice';
import { BuyForm } from './buy-form';
import type { ViewProps } from './view-props';

export function FactPanel({
  facts,
  children,
}: {
  facts: [label: string, value: ReactNode][];
  children?: ReactNode;
}): ReactNode {
  const given = facts.filter(([, value]) => value);
  if (given.length === 0 && !children) return null;
  return (
    <div className="space-y-5 rounded-2xl bg-sand p-5 sm:p-6">
      {given.length > 0 && (
        <dl className="grid gap-x-8 gap-y-4 sm:grid-cols-2">
          {given.map(([label, value]) => (
            <div key={label}>
              <dt className="eyebrow">{label}</dt>
              <dd className="mt-1 whitespace-pre-line">{value}</dd>
            </div>
          ))}
        </dl>
      )}
      {children}
    </div>
  );
}

/** The label and text of each of the type's own fields that can be shown as plain text. */
export function ownFacts(
  { item: { info, values }, shop }: Pick<ViewProps, 'item' | 'shop'>,
  except: string[] = [],
): [string, string][] {
  return info.fields
    .filter(
      ({ name, kind }) =>
        !except.includes(name) && !['image', 'images', 'file', 'data', 'richText'].includes(kind),
    )
    .map((field) => {
      const text = describeValue(field, values[field.name], shop);
      return [field.label, field.kind === 'date' && text ? formatDate(text, shop.locale) : text];
    });
}

/** The default view, for a type that has none of its own. */
export function FactList(props: ViewProps): ReactNode {
  const { item, product } = props;
  return (
    <FactPanel facts={ownFacts(props, ['price'])}>
      {product ? (
        <BuyForm {...props} product={product} />
      ) : (
        isClosed(item) && <Notice tone="info">This has now closed.</Notice>
      )}
    </FactPanel>
  );
}
