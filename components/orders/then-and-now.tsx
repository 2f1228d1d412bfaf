import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Change } from '@/domain/basket/drift';
import type { ReviewedLine } from '@/domain/basket/review';
import { describe, shownValue, type Described } from '@/domain/customisations/customisation';
import type { Configuration } from '@/domain/pricing/configure';
import { type MoneyFormat } from '@/domain/shared/money';
import { message, signedMoney, type Phrase } from '@/domain/shared/phrase';
import { Badge } from '../ui/badge';

const changeNames: Partial<Record<Change['code'], Phrase>> = {
  'choice-retired': message('reorder.retired'),
  'option-retired': message('reorder.retired'),
  'out-of-range': message('reorder.outOfRange'),
  'option-added': message('reorder.newOption'),
  repriced: message('reorder.repriced'),
  renamed: message('reorder.renamed'),
};

function Answer({ described, format }: { described?: Described; format: MoneyFormat }): ReactNode {
  const t = useTranslator();
  if (!described) return <span className="text-muted">{t('reorder.none')}</span>;
  return (
    <>
      <span className="whitespace-pre-line">{t.say(shownValue(described))}</span>{' '}
      {described.price !== 0 && (
        <span className="whitespace-nowrap text-muted tabular-nums">
          {t.say(signedMoney(described.price, format.currency))}
        </span>
      )}
    </>
  );
}

function Row({
  label,
  changes,
  then,
  now,
}: {
  label: string;
  changes: Change[];
  then: ReactNode;
  now: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const names = new Map(
    changes.map((change) => [
      change.code === 'option-added' && change.blocking
        ? t('reorder.nowRequired')
        : t.say(changeNames[change.code]),
      change.blocking,
    ]),
  );
  return (
    <tr className="border-t align-baseline *:py-2 *:pe-2">
      <th scope="row" className="font-normal text-muted">
        {label}
      </th>
      <td>{then}</td>
      <td className={changes.length > 0 ? 'font-medium' : ''}>
        {now}{' '}
        {[...names].map(
          ([name, blocking]) =>
            name && (
              <Badge key={name} tone={blocking ? 'bad' : 'warn'}>
                {name}
              </Badge>
            ),
        )}
      </td>
    </tr>
  );
}

interface ThenAndNowProps {
  reviewed: ReviewedLine;
  /** The line today, with whatever has been mended so far. */
  now: Pick<Configuration, 'issues' | 'customisations' | 'basePrice'>;
  format: MoneyFormat;
}

/** Each option of a line as it was, beside what it would be today. */
export function ThenAndNow({
  reviewed: { line, product, changes },
  now,
  format,
}: ThenAndNowProps): ReactNode {
  const t = useTranslator();
  const open = changes.filter(({ blocking, option }) => !blocking || (option && now.issues[option]));
  return (
    <table className="w-full table-fixed text-sm [&_th]:text-start">
      <thead>
        <tr className="*:pb-2 *:eyebrow">
          <th scope="col" className="w-[26%]">
            {t('reorder.option')}
          </th>
          <th scope="col">{t('reorder.then')}</th>
          <th scope="col">{t('reorder.now')}</th>
        </tr>
      </thead>
      <tbody>
        {line.name !== product.name && (
          <Row
            label={t('reorder.name')}
            changes={open.filter(({ option, code }) => !option && code === 'renamed')}
            then={line.name}
            now={product.name}
          />
        )}
        {line.basePrice + now.basePrice > 0 && (
          <Row
            label={t('reorder.basePrice')}
            changes={open.filter(({ option, code }) => !option && code === 'repriced')}
            then={t.money(line.basePrice, format.currency)}
            now={t.money(now.basePrice, format.currency)}
          />
        )}
        {product.options.map((option) => {
          const [[before], [after]] = [
            describe([option], line.customisations),
            describe([option], now.customisations),
          ];
          const own = open.filter(
            (change) => change.option === option.key && (!option.retired || change.code === 'option-retired'),
          );
          if (!before && !after && (option.retired || own.length === 0)) return null;
          return (
            <Row
              key={option.id}
              label={option.label}
              changes={own}
              then={<Answer described={before} format={format} />}
              now={<Answer described={after} format={format} />}
            />
          );
        })}
      </tbody>
    </table>
  );
}
