import { kindOf } from '../../customisations/kind-of';
import type { ProductOption, Value } from '../../customisations/option';
import { isCalendarDate } from '../../shared/dates';
import { limits } from '../../shared/limits';
import { fold } from './read-answers';

const YES = ['yes', 'y', 'true', '1', 'on', 'checked', 'selected', '✓'];
const NO = ['no', 'n', 'false', '0', 'off', 'none', 'unchecked', 'nothanks'];

const UNIT_IN_LABEL = /^(.+?)\s*(?:[([]\s*(mm|cm|m|in|inches|ft)\s*[)\]]|\sin (mm|cm|m|inches|ft))$/i;

/** "Width (mm)" is the option Width, with its number in millimetres. */
export function splitUnit(label: string): { label: string; unit?: string } {
  const [, rest, bracketed, worded] = UNIT_IN_LABEL.exec(label) ?? [];
  return rest ? { label: rest, unit: bracketed ?? worded } : { label };
}

/** Whether a text says that nothing was chosen. */
export function saysNo(text: string): boolean {
  return NO.includes(fold(text));
}

function toOptionInput({ kind }: ProductOption, text: string, unit?: string): unknown {
  if (kind === 'toggle' && YES.includes(fold(text))) return true;
  if (kind === 'toggle' && saysNo(text)) return false;
  if (kind === 'measure') return unit && /\d$/.test(text) ? `${text} ${unit}` : text;
  if (kind === 'date') return isCalendarDate(text.slice(0, 10)) ? text.slice(0, 10) : text;
  // Uploaded files are not migrated.
  return kind === 'upload' ? undefined : text;
}

/**
 * Parses the value of an option that has no list of values. Returns null for an empty value, and undefined if the
 * text cannot be parsed. The option's current limits are not applied.
 */
export function readValue(option: ProductOption, text: string, unit?: string): Value | null | undefined {
  const parsed = kindOf(option).parse(toOptionInput(option, text, unit), option);
  if ('error' in parsed) return undefined;
  return typeof parsed.value === 'number' && Math.abs(parsed.value) > limits.measure
    ? undefined
    : parsed.value;
}
