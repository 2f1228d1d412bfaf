import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/field';
import { PictureField } from '../media/picture-field';

interface LabelAndSwatch {
  label: string;
  swatch?: string;
}

interface LabelSwatchFormProps {
  initial?: LabelAndSwatch;
  labelName: string;
  submit: string;
  onSubmit: (value: LabelAndSwatch) => void;
}

export function LabelSwatchForm({ initial, labelName, submit, onSubmit }: LabelSwatchFormProps): ReactNode {
  const [label, setLabel] = useState(initial?.label ?? '');
  const [swatch, setSwatch] = useState(initial?.swatch);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ label, swatch });
      }}
      className="grid items-end gap-3 sm:grid-cols-[1fr_1.4fr_auto]"
    >
      <TextField label={labelName} required value={label} onChange={({ target }) => setLabel(target.value)} />
      <PictureField label="Swatch" orColour value={swatch} onChange={setSwatch} />
      <Button look="secondary">{submit}</Button>
    </form>
  );
}
