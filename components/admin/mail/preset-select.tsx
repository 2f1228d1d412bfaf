'use client';

import type { ReactNode } from 'react';
import type { Preset } from '@/domain/mail/mail-server';
import { SelectField } from '../../ui/field';

function fillIn(form: HTMLFormElement | null, preset?: Preset): void {
  if (!form || !preset) return;
  for (const field of ['host', 'port', 'security'] as const)
    (form.elements.namedItem(field) as HTMLInputElement).value = String(preset[field]);
}

/** Fills in the server of a well-known provider. Its own value is not sent. */
export function PresetSelect({ presets, host }: { presets: Preset[]; host?: string }): ReactNode {
  return (
    <SelectField
      label="Provider"
      defaultValue={presets.find((preset) => preset.host === host)?.host ?? ''}
      onChange={({ target }) =>
        fillIn(
          target.form,
          presets.find((preset) => preset.host === target.value),
        )
      }
    >
      <option value="">Another provider</option>
      {presets.map((preset) => (
        <option key={preset.host} value={preset.host}>
          {preset.name}
        </option>
      ))}
    </SelectField>
  );
}
