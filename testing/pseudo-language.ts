import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { db, pool } from '@/db/client';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import { saveWordings } from '@/db/repositories/words/wordings';
import { sourceTexts } from '@/domain/words/english';
import { elementsIn } from '@/domain/words/placeholders';
import { accepted } from './samples';

// The pseudo-language is English with no ASCII letters: "Add to basket" is "Áðð ţö ƀášķéţ". So any ASCII word that a shopper
// sees is either the owner's own or has escaped the catalogue.

/** It passes as Greek, so that a month or a country in the wrong locale stands out too. */
export const PSEUDO_LANGUAGE = 'el';

const LETTERS = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž';

export function pseudo(english: string): string {
  return english.replace(/[a-z]/gi, (letter) => {
    const accented = LETTERS[letter.toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0)]!;
    return letter === letter.toLowerCase() ? accented : accented.toUpperCase();
  });
}

function pseudoMessage(text: string): string {
  const literals = elementsIn(parse(text, { captureLocation: true })).filter(
    ({ type }) => type === TYPE.literal,
  );
  return literals.reduce((result, { location }) => {
    const [from, to] = [location!.start.offset, location!.end.offset];
    return result.slice(0, from) + pseudo(text.slice(from, to)) + result.slice(to);
  }, text);
}

/** Adds it to the shop, as an owner adds any language. */
export async function addPseudoLanguage() {
  await updateShop(db(), { languages: [...(await getShop()).languages, PSEUDO_LANGUAGE] });
  const texts = Object.fromEntries(
    Object.entries(sourceTexts).map(([key, text]) => [key, pseudoMessage(text)]),
  );
  accepted(await saveWordings({ language: PSEUDO_LANGUAGE, texts }));
}

const OWNERS_TABLES =
  `shop content_versions customisation_types customisations product_options product_option_values variants
  tags media delivery_methods departments tax_rates price_lists discounts comments`.split(/\s+/);

/** Addresses, codes and symbols, which are the same in every language. */
const NOT_WORDS = /https?:\S+|\S+@\S+|\b[a-z]*\d[a-z\d]*\b|\b(?:[cm]m|kg|MB|GMT|[A-Z])\b/gi;

/** Stretches of ASCII words, between punctuation, numbers and other letters. */
function runsIn(text: string): string[] {
  return text.replace(NOT_WORDS, '|').match(/[a-z]+(?: [a-z]+)*/gi) ?? [];
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [];
}

/**
 * Reads the owner's words from the database, and gives a function that finds the words in a text that are neither theirs
 * nor among `others`. An excerpt may start and end anywhere in what the owner wrote.
 */
export async function escapeFinder(others: string[]) {
  const ofTypes =
    await pool()`select table_name from information_schema.tables where table_name like '%\\_versions'`;
  const tables = new Set([...OWNERS_TABLES, ...ofTypes.map(({ table_name }) => table_name)]);
  const rows = await Promise.all(
    [...tables].map((table) => pool()`select to_jsonb(t) as row from ${pool()(table)} t`),
  );
  const texts = [...stringsIn(rows), ...others];
  const owners = new Set(texts.flatMap((text) => runsIn(text.replace(/<[^>]*>/g, ' | '))));
  const prose = texts.join('|').replace(/(<[^>]*>|\s)+/g, ' ');

  /** Whether some words are one or more of the owner's runs, side by side. */
  const isOwners = (words: string[]): boolean =>
    words.length === 0 ||
    words.some(
      (_, last) => owners.has(words.slice(0, last + 1).join(' ')) && isOwners(words.slice(last + 1)),
    );
  return (text: string, { isExcerpt = false } = {}) =>
    runsIn(text).filter((run) => !isOwners(run.split(' ')) && !(isExcerpt && prose.includes(run)));
}
