import { useState, type ReactNode } from 'react';
import { withoutInvisible } from '@/domain/shared/invisible';
import { formatDecimal } from '@/domain/shared/money';
import { parseDecimal, parseMoney } from '@/domain/shared/parse-money';
import { ok, type Result } from '@/domain/shared/result';
import { TextField, type FieldProps } from '../../ui/field';

interface NumberFieldProps extends FieldProps {
  value: number | undefined;
  /** Gets nothing for an empty field, and NaN for what is not a number, which no schema lets through. */
  onChange: (value: number | undefined) => void;
  /** Makes it an amount of money, held in minor units. */
  currency?: string;
  placeholder?: string;
}

function read(text: string, currency?: string): Result<number | undefined> {
  if (withoutInvisible(text).trim() === '') return ok(undefined);
  if (currency) return parseMoney(text, currency);
  const decimal = parseDecimal(text, text.includes('.') ? '.' : undefined);
  return decimal.ok
    ? ok(Number(`${decimal.value.negative ? '-' : ''}${decimal.value.whole}.${decimal.value.fraction}`))
    : decimal;
}

/** Shows what was typed for as long as that still means the value. */
export function NumberField({ value, onChange, currency, error, ...field }: NumberFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; value: number | undefined; error?: string }>();
  const current = typed && Object.is(typed.value, value) ? typed : undefined;
  const formatted = value === undefined ? '' : currency ? formatDecimal(value, currency) : String(value);

  function change(text: string): void {
    const result = read(text, currency);
    const next = result.ok
      ? { text, value: result.value }
      : { text, value: NaN, error: result.problem.detail };
    setTyped(next);
    onChange(next.value);
  }

  return (
    <TextField
      {...field}
      inputMode="decimal"
      autoComplete="off"
      value={current?.text ?? formatted}
      error={current?.error ?? error}
      onChange={({ target }) => change(target.value)}
    />
  );
}
