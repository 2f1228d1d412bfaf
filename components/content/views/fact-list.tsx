import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeValue } from '@/domain/content/changes';
import type { ContentField } from '@/domain/content/fields';
import { isClosed } from '@/domain/content/item';
import { shownChoice, shownLabel } from '@/domain/content/type-words';
import { day, message, money, type Phrase } from '@/domain/shared/phrase';
import type { Translator } from '@/domain/words/translator';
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

function describeFact(
  { item: { info, values }, shop }: Pick<ViewProps, 'item' | 'shop'>,
  field: ContentField,
): Phrase {
  const value = values[field.name] ?? '';
  if (value === '') return '';
  switch (field.kind) {
    case 'date':
      return day(String(value));
    case 'money':
      return money(Number(value), shop.currency);
    case 'boolean':
      return message(value ? 'content.yes' : 'content.no');
    case 'select':
      return shownChoice(info.type, String(value));
    default:
      return describeValue(field, value, shop);
  }
}

/** The label and text of each of the type's own fields that can be shown as plain text. */
export function ownFacts(
  t: Translator,
  props: Pick<ViewProps, 'item' | 'shop'>,
  except: string[] = [],
): [string, string][] {
  const { info } = props.item;
  return info.fields
    .filter(
      ({ name, kind }) =>
        !except.includes(name) && !['image', 'images', 'file', 'data', 'richText'].includes(kind),
    )
    .map((field) => [t.say(shownLabel(info.type, field)), t.say(describeFact(props, field))]);
}

/** The default view, for a type that has none of its own. */
export function FactList(props: ViewProps): ReactNode {
  const t = useTranslator();
  const { item, product } = props;
  return (
    <FactPanel facts={ownFacts(t, props, ['price'])}>
      {product ? (
        <BuyForm {...props} product={product} />
      ) : (
        isClosed(item) && <Notice tone="info">{t('content.hasClosed')}</Notice>
      )}
    </FactPanel>
  );
}
