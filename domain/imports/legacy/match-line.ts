import type { ProductOption, ProductValue, Value } from '../../customisations/option';
import { hasValues } from '../../customisations/setup-of';
import type { Product } from '../../products/product';
import { ask, type Decisions, type Question } from './questions';
import { fold, splitPrice, type Answer } from './read-answers';
import { readValue, saysNo, splitUnit } from './read-value';

/** The library's row behind a product's option or value, and whatever else that has been called. */
export interface Names {
  libraryId: number;
  aliases: string[];
}

export interface KnownProduct extends Product {
  /** By the ids of the options and of their values. */
  optionNames: Record<number, Names>;
  valueNames: Record<number, Names>;
}

/** A retired row that must exist before a line can be written. */
export type StandIn = { option: string } | { optionId: number; label: string; libraryId?: number };

/** One value of one option, with the words and price that the earlier shop gave it. */
export interface Matched {
  option: ProductOption;
  label: string;
  value: Exclude<Value, string[]> | null;
  valueLabel?: string;
  price?: number;
}

export interface Matching {
  matched: Matched[];
  questions: Question[];
  /** While there are any, the line is incomplete: make them, and match it again. */
  standIns: StandIn[];
}

export const STAND_IN_PREFIX = 'earlier-';

type Item = ProductOption | ProductValue;

interface Found<T> {
  item?: T;
  /** The label that matched, which may be one that it no longer has. */
  label?: string;
}

/** The one item that a text names. Where two do, it names neither. */
function named<T extends Item>(
  items: T[],
  text: string,
  labelsOf: (item: T) => string[],
): Found<T> | undefined {
  const wanted = fold(text);
  const hits = items.flatMap((item) => {
    const label = labelsOf(item).find((each) => fold(each) === wanted);
    return label === undefined ? [] : [{ item, label }];
  });
  return hits.length > 1 ? {} : hits[0];
}

function byLabel<T extends Item>(items: T[], text: string): Found<T> | undefined {
  return named(items, text, ({ label }) => [label]);
}

/** By a retired item's label, a former label or a key, in that order. WooCommerce writes a key as "attribute_pa_fabric". */
function byOtherName<T extends Item>(
  items: T[],
  text: string,
  names: Record<number, Names>,
): Found<T> | undefined {
  const byKey = (): Found<T> | undefined => {
    const found = named(items, text.replace(/^(attribute_)?(pa_)?/, ''), ({ key }) => [key]);
    return found && { item: found.item, label: found.item?.label };
  };
  return byLabel(items, text) ?? named(items, text, ({ id }) => names[id]?.aliases ?? []) ?? byKey();
}

/** Matches a line's answers to a product's options. It never guesses: what is left over is asked about, and kept. */
export function matchLine(
  product: KnownProduct,
  answers: Answer[],
  decisions: Decisions,
  currency: string,
): Matching {
  const matching: Matching = { matched: [], questions: [], standIns: [] };
  const real = product.options.filter(({ key }) => !key.startsWith(STAND_IN_PREFIX));
  const raise = (question: Question): void =>
    void (decisions.get(question.key)?.decided || matching.questions.push(question));

  /** Keeps the words under a retired option of their own. */
  function keepAsText(label: string, value: string, price?: number): void {
    const option = product.options.find(
      (each) => each.key.startsWith(STAND_IN_PREFIX) && fold(each.label) === fold(label),
    );
    const earlier = matching.matched.find((each) => each.option === option);
    if (!option) matching.standIns.push({ option: label });
    else if (earlier)
      Object.assign(earlier, {
        value: `${earlier.value}, ${value}`,
        price: (earlier.price ?? 0) + (price ?? 0),
      });
    else matching.matched.push({ option, label, value, price });
  }

  function findOption(labels: string[]): Found<ProductOption> {
    const first = (
      find: (label: string) => Found<ProductOption> | undefined,
    ): Found<ProductOption> | undefined => labels.map(find).find(Boolean);
    const decided = (label: string): Found<ProductOption> | undefined => {
      const item = real.find(
        ({ id }) =>
          String(product.optionNames[id]?.libraryId) === decisions.get(ask('option', label).key)?.answer,
      );
      return item && { item, label: item.label };
    };
    const current = first((label) =>
      byLabel(
        real.filter(({ retired }) => !retired),
        label,
      ),
    );
    return (
      (current?.item && current) ??
      first(decided) ??
      current ??
      first((label) => byOtherName(real, label, product.optionNames)) ??
      {}
    );
  }

  /** With `mayAsk`, a text that names nothing becomes a stand-in. */
  function findValue(option: ProductOption, text: string, mayAsk: boolean): Found<ProductValue> | undefined {
    const question = ask('value', text, option.label, product.optionNames[option.id]?.libraryId);
    const decision = decisions.get(question.key);
    const current = byLabel(
      option.values.filter(({ retired }) => !retired),
      text,
    );
    const known = current ?? (decision ? undefined : byOtherName(option.values, text, product.valueNames));
    if (known?.item) return known;
    if (!mayAsk) return undefined;
    raise(question);
    const libraryId = Number(decision?.answer) || undefined;
    const item = option.values.find((value) =>
      libraryId
        ? product.valueNames[value.id]?.libraryId === libraryId
        : value.retired && fold(value.label) === fold(text),
    );
    if (!item) matching.standIns.push({ optionId: option.id, label: text, libraryId });
    return { item, label: item?.label };
  }

  function listedValues(option: ProductOption, written: string, text: string): Found<ProductValue>[] {
    const whole = findValue(option, written, false) ?? findValue(option, text, false);
    if (whole) return [whole];
    if (!option.required && saysNo(text)) return [];
    const parts =
      option.kind === 'multi'
        ? text
            .split(/[,|\n]/)
            .map((part) => splitPrice(part.trim(), currency).text)
            .filter(Boolean)
        : [];
    // A comma may be part of one name, so it splits a list only if that makes sense of some of it.
    const isList = parts.some((part) => findValue(option, part, false));
    return (isList ? parts : [text]).flatMap((part) => findValue(option, part, true) ?? []);
  }

  function valuesFor(
    option: ProductOption,
    written: string,
    text: string,
    unit?: string,
  ): Pick<Matched, 'value' | 'valueLabel'>[] | undefined {
    if (hasValues(option.kind))
      return listedValues(option, written, text).flatMap(({ item, label }) =>
        item ? { value: item.key, valueLabel: label } : [],
      );
    const meant = decisions.get(
      ask('answer', text, option.label, product.optionNames[option.id]?.libraryId).key,
    )?.answer;
    const value = readValue(option, meant ?? text, meant ? undefined : unit);
    return value === undefined ? undefined : [{ value: value as Matched['value'] }];
  }

  for (const answer of answers) {
    const [labelled, valued] = [splitPrice(answer.label, currency), splitPrice(answer.value, currency)];
    const price = valued.price ?? labelled.price;
    const { label: bare, unit } = splitUnit(labelled.text);
    const { item: option, label = '' } = findOption([answer.label, labelled.text, bare]);
    if (!option) {
      raise(ask('option', labelled.text));
      keepAsText(labelled.text, valued.text, price);
      continue;
    }
    const given = matching.matched.filter((each) => each.option === option);
    const values = valuesFor(option, answer.value, valued.text, unit)?.filter(
      ({ value }) => !given.some((each) => each.value === value),
    );
    if (values && (option.kind === 'multi' || given.length === 0 || values.length === 0)) {
      matching.matched.push(
        ...values.map((each) => ({ ...each, option, label, price: values.length === 1 ? price : undefined })),
      );
      continue;
    }
    raise(ask('answer', valued.text, option.label, product.optionNames[option.id]?.libraryId));
    keepAsText(label, valued.text, price);
  }
  return matching;
}
