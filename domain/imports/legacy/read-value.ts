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

function spelling({ kind }: ProductOption, text: string, unit?: string): unknown {
  if (kind === 'toggle') return YES.includes(fold(text)) ? true : saysNo(text) ? false : text;
  if (kind === 'measure') return unit && /\d$/.test(text) ? `${text} ${unit}` : text;
  if (kind === 'date') return isCalendarDate(text.slice(0, 10)) ? text.slice(0, 10) : text;
  // An earlier shop's files are not here.
  return kind === 'upload' ? undefined : text;
}

/** A value for an option with no list of them: null for none, and nothing if it cannot be read. Today's limits do not apply. */
export function readValue(option: ProductOption, text: string, unit?: string): Value | null | undefined {
  const parsed = kindOf(option).parse(spelling(option, text, unit), option);
  if ('error' in parsed) return undefined;
  return typeof parsed.value === 'number' && Math.abs(parsed.value) > limits.measure
    ? undefined
    : parsed.value;
}
