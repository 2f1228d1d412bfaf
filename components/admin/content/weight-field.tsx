import { useState, type ReactNode } from 'react';
import { withoutInvisible } from '@/domain/shared/invisible';
import { readWeight, stillTyped } from '@/domain/shared/typed-weights';
import { inImperial, type UnitSystem } from '@/domain/shared/weights';
import { TextField } from '../../ui/field';
import { useEditorTools } from './editor-tools';

export type StoredWeight = {
  /** NaN for text that is not a weight, which every schema refuses. */
  weightGrams: number | null;
  typedWeight: string | null;
};

interface WeightFieldProps extends StoredWeight {
  error?: string;
  onChange: (weight: StoredWeight) => void;
}

function formatWeight({ weightGrams, typedWeight }: StoredWeight, units: UnitSystem): string {
  if (weightGrams === null) return '';
  const usual = units === 'imperial' ? inImperial(weightGrams).text : String(weightGrams);
  return stillTyped(weightGrams, typedWeight)?.text ?? usual;
}

function parseWeight(text: string, units: UnitSystem): StoredWeight {
  const visible = withoutInvisible(text).trim();
  if (!visible) return { weightGrams: null, typedWeight: null };
  const read = readWeight(visible, units === 'imperial' ? 'lb' : 'g');
  if (!read.ok) return { weightGrams: NaN, typedWeight: null };
  const { grams } = read.value;
  const isUsual = units === 'metric' && read.value.text === `${grams} g`;
  return { weightGrams: grams, typedWeight: isUsual ? null : read.value.text };
}

/** Takes a weight in any unit, and shows it again as it was typed. */
export function WeightField({ error, onChange, ...stored }: WeightFieldProps): ReactNode {
  const { units = 'metric' } = useEditorTools();
  const [typed, setTyped] = useState<string>();
  const isTyping =
    typed !== undefined && Object.is(parseWeight(typed, units).weightGrams, stored.weightGrams);
  const examples = units === 'imperial' ? '8 oz or 1 lb 4 oz' : '2.5 kg';
  return (
    <TextField
      label={units === 'imperial' ? 'Weight in pounds' : 'Weight in grams'}
      help={`Or give a unit, as in ${examples}.`}
      autoComplete="off"
      value={isTyping ? typed : formatWeight(stored, units)}
      error={Number.isNaN(stored.weightGrams) ? `Enter a weight, such as ${examples}.` : error}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(parseWeight(target.value, units));
      }}
    />
  );
}
