'use client';

import { useState, type ReactNode } from 'react';
import type { OptionKind } from '@/domain/customisations/option';
import { hasUnit, optionKinds, setupOf } from '@/domain/customisations/setup-of';
import { lengthUnits } from '@/domain/shared/units';
import type { UnitSystem } from '@/domain/shared/weights';
import { SelectField } from '../../ui/field';

/** The fields `kind` and, for a measurement, `unit`. Neither can change afterwards. */
export function KindFields({ units }: { units: UnitSystem }): ReactNode {
  const [kind, setKind] = useState<OptionKind>('choice');
  return (
    <div data-replay-input className="flex gap-3">
      <SelectField
        label="Kind"
        name="kind"
        value={kind}
        onChange={({ target }) => setKind(target.value as OptionKind)}
        className="flex-1"
      >
        {optionKinds.map((each) => (
          <option key={each} value={each}>
            {setupOf(each).name}
          </option>
        ))}
      </SelectField>
      {hasUnit(kind) && (
        <SelectField label="Unit" name="unit" defaultValue={units === 'imperial' ? 'in' : 'cm'}>
          {lengthUnits.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </SelectField>
      )}
    </div>
  );
}
