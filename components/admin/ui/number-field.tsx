import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { withoutInvisible } from '@/domain/shared/invisible';
import { formatDecimal } from '@/domain/shared/money';
import { parseDecimal, parseMoney } from '@/domain/shared/parse-money';
import { ok, type Result } from '@/domain/shared/result';
import { TextField, type FieldProps } from '../../ui/field';

interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  /** Receives undefined for an empty field, and NaN for text that is not a number. Every schema refuses NaN. */
  onChange: (value: number | undefined) => void;
  /** Makes the field an amount of money, whose value is in minor units. */
  currency?: string;
  placeholder?: string;
}

function parseNumber(text: string, currency?: string): Result<number | undefined> {
  if (withoutInvisible(text).trim() === '') return ok(undefined);
  if (currency) return parseMoney(text, currency);
  const decimal = parseDecimal(text, text.includes('.') ? '.' : undefined);
  if (!decimal.ok) return decimal;
  const { negative, whole, fraction } = decimal.value;
  return ok(Number(`${negative ? '-' : ''}${whole}.${fraction}`));
}

function formatNumber(value: number | undefined, currency?: string): string {
  if (value === undefined) return '';
  return currency ? formatDecimal(value, currency) : String(value);
}

/** Shows the text as it was typed, such as "1.", until the value is changed from outside. */
export function NumberField({ value, onChange, currency, error, ...field }: NumberFieldProps): ReactNode {
  const t = useTranslator();
  const [typed, setTyped] = useState<{ text: string; value: number | undefined; error?: string }>();
  const current = typed && Object.is(typed.value, value) ? typed : undefined;

  function change(text: string): void {
    const result = parseNumber(text, currency);
    const next = result.ok
      ? { text, value: result.value }
      : { text, value: NaN, error: t.say(result.problem.detail) };
    setTyped(next);
    onChange(next.value);
  }

  return (
    <TextField
      {...field}
      inputMode="decimal"
      autoComplete="off"
      value={current?.text ?? formatNumber(value, currency)}
      error={current?.error ?? error}
      onChange={({ target }) => change(target.value)}
    />
  );
}
