import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import type { PriceRule } from '@/domain/customisations/option-schema';
import { limits } from '@/domain/shared/limits';
import { parseMoney } from '@/domain/shared/parse-money';
import { inEnglish } from '@/domain/words/english';
import { quote } from '../../validation/refuse';
import { withoutBlanks } from '../draft';
import { makeKeys } from '../products/make-keys';
import { readPairs, type Cells, type MagentoRow, type Pairs } from './columns';

const KINDS = new Map<string, 'choice' | 'multi' | 'text' | 'date' | 'upload'>([
  ['drop_down', 'choice'],
  ['radio', 'choice'],
  ['checkbox', 'multi'],
  ['multiple', 'multi'],
  ['field', 'text'],
  ['area', 'text'],
  ['time', 'text'],
  ['date', 'date'],
  ['date_time', 'date'],
  ['file', 'upload'],
]);

/** The cell has one entry for each value of an option, and each entry repeats the option's settings. */
export function readCustomOptions(
  row: MagentoRow,
  cells: Cells,
  currency: string,
  warn: (text: string) => void,
): CatalogueOption[] {
  const fault = (cause: string): undefined => cells.fault(row, 'customOptions', cause);

  /** With no price type, a price is fixed. */
  function priceOf({ name = '', price, price_type: type }: Pairs): PriceRule | undefined {
    if (!price || Number(price) === 0) return undefined;
    if (type === 'percent')
      return Number.isNaN(Number(price))
        ? fault(`${quote(price)} is not a percentage`)
        : { percent: Number(price) };
    const amount = parseMoney(price, currency, '.');
    return amount.ok
      ? amount.value
      : fault(`The price ${quote(price)} of ${quote(name)}: ${inEnglish(amount.problem.detail)}`);
  }

  const byName = new Map<string, [Pairs, ...Pairs[]]>();
  for (const entry of readPairs(row.cells.customOptions)) {
    const group = byName.get(entry.name ?? '');
    if (!entry.name) fault('Each option needs a name, as in name=Size,type=drop_down');
    else if (group && group[0].type !== entry.type) fault(`${quote(entry.name)} names two options`);
    else if (group) group.push(entry);
    else byName.set(entry.name, [entry]);
  }

  const keys = makeKeys([...byName.keys()]);
  return [...byName].flatMap(([label, entries]): CatalogueOption | [] => {
    const [first] = entries;
    const { type = '', required, max_characters: maxCharacters } = first;
    const kind = KINDS.get(type);
    if (!kind) {
      fault(
        `${quote(label)} has the type ${quote(type)}, which is not one of: ${[...KINDS.keys()].join(', ')}`,
      );
      return [];
    }
    const common = { key: keys.get(label) ?? '', label, required: required === '1' || undefined };
    if (kind === 'choice' || kind === 'multi') {
      const valueKeys = makeKeys(entries.map(({ option_title: title = '' }) => title));
      const values = entries.map(({ option_title: title = '', ...entry }) =>
        withoutBlanks({ key: valueKeys.get(title) ?? '', label: title, price: priceOf(entry) }),
      );
      return withoutBlanks({ ...common, kind, values });
    }
    if (type === 'date_time')
      warn(`asks for a date and time in ${quote(label)}. Here it asks for the date alone`);
    if (type === 'file') warn(`asks for a file in ${quote(label)}. Here that must be a picture`);
    const text = kind === 'text' && {
      multiline: type === 'area' || undefined,
      maxLength: Math.min(Number(maxCharacters), limits.textLength) || undefined,
    };
    return withoutBlanks({ ...common, kind, price: priceOf(first), ...text });
  });
}
