import { kindOf } from '../../customisations/kind-of';
import type { ProductOption, ProductValue, Value } from '../../customisations/option';
import { hasValues } from '../../customisations/setup-of';
import type { Product } from '../../products/product';
import { findByLabel, findByOtherName, type Found, type Names } from './find-by-label';
import { questionFor, type Decisions, type Question } from './questions';
import { fold, splitPrice, type Answer } from './read-answers';
import { readValue, saysNo, splitUnit } from './read-value';

export interface KnownProduct extends Product {
  /** Keyed by the id of the product's option or value. */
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
  /** If there are any, the match is incomplete. Create them and match the line again. */
  standIns: StandIn[];
}

export const STAND_IN_PREFIX = 'earlier-';

/**
 * Matches a line's answers to a product's options. It never guesses: an unmatched answer is kept, and becomes a
 * question.
 */
export function matchLine(
  product: KnownProduct,
  answers: Answer[],
  decisions: Decisions,
  currency: string,
): Matching {
  const matching: Matching = { matched: [], questions: [], standIns: [] };
  const realOptions = product.options.filter(({ key }) => !key.startsWith(STAND_IN_PREFIX));

  function raiseQuestion(question: Question): void {
    if (!decisions.get(question.key)?.decided) matching.questions.push(question);
  }

  /** Keeps an unmatched answer as the text of a retired stand-in option. */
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
    const tryEachLabel = (
      find: (label: string) => Found<ProductOption> | undefined,
    ): Found<ProductOption> | undefined => labels.map(find).find(Boolean);
    const findByDecision = (label: string): Found<ProductOption> | undefined => {
      const item = realOptions.find(
        ({ id }) =>
          String(product.optionNames[id]?.libraryId) ===
          decisions.get(questionFor('option', label).key)?.answer,
      );
      return item && { item, label: item.label };
    };
    const current = tryEachLabel((label) =>
      findByLabel(
        realOptions.filter(({ retired }) => !retired),
        label,
      ),
    );
    return (
      (current?.item && current) ??
      tryEachLabel(findByDecision) ??
      current ??
      tryEachLabel((label) => findByOtherName(realOptions, label, product.optionNames)) ??
      {}
    );
  }

  /** With `mayAsk`, a text that matches no value raises a question and gets a stand-in. */
  function findOptionValue(
    option: ProductOption,
    text: string,
    mayAsk: boolean,
  ): Found<ProductValue> | undefined {
    const question = questionFor('value', text, option.label, product.optionNames[option.id]?.libraryId);
    const decision = decisions.get(question.key);
    const current = findByLabel(
      option.values.filter(({ retired }) => !retired),
      text,
    );
    const known =
      current ?? (decision ? undefined : findByOtherName(option.values, text, product.valueNames));
    if (known?.item) return known;
    if (!mayAsk) return undefined;
    raiseQuestion(question);
    const libraryId = Number(decision?.answer) || undefined;
    const item = option.values.find((value) =>
      libraryId
        ? product.valueNames[value.id]?.libraryId === libraryId
        : value.retired && fold(value.label) === fold(text),
    );
    if (!item) matching.standIns.push({ optionId: option.id, label: text, libraryId });
    return { item, label: item?.label };
  }

  function findListedValues(option: ProductOption, written: string, text: string): Found<ProductValue>[] {
    const whole = findOptionValue(option, written, false) ?? findOptionValue(option, text, false);
    if (whole) return [whole];
    if (!option.required && saysNo(text)) return [];
    const parts = kindOf(option).isList
      ? text
          .split(/[,|\n]/)
          .map((part) => splitPrice(part.trim(), currency).text)
          .filter(Boolean)
      : [];
    // A comma may be part of one label, so the text counts as a list only if at least one part matches a value.
    const isList = parts.some((part) => findOptionValue(option, part, false));
    return (isList ? parts : [text]).flatMap((part) => findOptionValue(option, part, true) ?? []);
  }

  function readValues(
    option: ProductOption,
    written: string,
    text: string,
    unit?: string,
  ): Pick<Matched, 'value' | 'valueLabel'>[] | undefined {
    if (hasValues(option.kind))
      return findListedValues(option, written, text).flatMap(({ item, label }) =>
        item ? { value: item.key, valueLabel: label } : [],
      );
    const correction = decisions.get(
      questionFor('answer', text, option.label, product.optionNames[option.id]?.libraryId).key,
    )?.answer;
    const value = readValue(option, correction ?? text, correction ? undefined : unit);
    return value === undefined ? undefined : [{ value: value as Matched['value'] }];
  }

  for (const answer of answers) {
    const pricedLabel = splitPrice(answer.label, currency);
    const pricedValue = splitPrice(answer.value, currency);
    const price = pricedValue.price ?? pricedLabel.price;
    const { label: labelWithoutUnit, unit } = splitUnit(pricedLabel.text);
    const { item: option, label = '' } = findOption([answer.label, pricedLabel.text, labelWithoutUnit]);
    if (!option) {
      raiseQuestion(questionFor('option', pricedLabel.text));
      keepAsText(pricedLabel.text, pricedValue.text, price);
      continue;
    }
    const alreadyMatched = matching.matched.filter((each) => each.option === option);
    const values = readValues(option, answer.value, pricedValue.text, unit)?.filter(
      ({ value }) => !alreadyMatched.some((each) => each.value === value),
    );
    if (values && (kindOf(option).isList || alreadyMatched.length === 0 || values.length === 0)) {
      matching.matched.push(
        ...values.map((each) => ({ ...each, option, label, price: values.length === 1 ? price : undefined })),
      );
      continue;
    }
    raiseQuestion(
      questionFor('answer', pricedValue.text, option.label, product.optionNames[option.id]?.libraryId),
    );
    keepAsText(label, pricedValue.text, price);
  }
  return matching;
}
