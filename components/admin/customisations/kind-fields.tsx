'use client';

import { useState, type ReactNode } from 'react';
import { kindNames, optionKinds } from '@/domain/customisations/setup-of';
import { lengthUnits } from '@/domain/shared/units';
import { SelectField } from '../../ui/field';

/** The fields `kind` and, for a measurement, `unit`. Neither can change afterwards. */
export function KindFields(): ReactNode {
  const [kind, setKind] = useState('choice');
  return (
    <div data-replay-input className="flex gap-3">
      <SelectField
        label="Kind"
        name="kind"
        value={kind}
        onChange={({ target }) => setKind(target.value)}
        className="flex-1"
      >
        {optionKinds.map((each) => (
          <option key={each} value={each}>
            {kindNames[each]}
          </option>
        ))}
      </SelectField>
      {kind === 'measure' && (
        <SelectField label="Unit" name="unit" defaultValue="cm">
          {lengthUnits.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </SelectField>
      )}
    </div>
  );
}
