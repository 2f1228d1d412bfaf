import type { ReactNode } from 'react';
import { kindOf } from '@/domain/customisations/kind-of';
import type { Box } from '@/domain/customisations/option-schema';
import { CheckField, SelectField, TextField } from '../../ui/field';
import { PictureField } from '../media/picture-field';
import { NumberField } from '../ui/number-field';
import { useOptionDraft, type OptionProps } from './use-option-draft';

const NEW_BOX: Box = { x: 30, y: 40, width: 40, height: 20 };
const sides = { x: 'Left, %', y: 'Top, %', width: 'Width, %', height: 'Height, %', rotate: 'Turn, °' };

function BoxFields({ option, box }: OptionProps & { box: Box }): ReactNode {
  const { offer, patch, fault } = useOptionDraft(option);
  const set = (changes: object): void => patch({ box: { ...box, ...changes } });
  return (
    <div className="grid grid-cols-3 items-start gap-3 sm:grid-cols-5">
      {(Object.keys(sides) as (keyof typeof sides)[]).map((side) => (
        <NumberField
          key={side}
          label={sides[side]}
          value={box[side]}
          error={fault('box', side) && 'Out of range'}
          onChange={(value) => set({ [side]: value })}
        />
      ))}
      {kindOf(option).drawnAs === 'photo' ? (
        <CheckField
          label="Round"
          checked={box.round ?? false}
          onChange={({ target }) => set({ round: target.checked || undefined })}
        />
      ) : (
        <>
          <SelectField
            label="Lettering"
            value={box.font ?? 'serif'}
            onChange={({ target }) => set({ font: target.value })}
          >
            <option value="serif">Serif</option>
            <option value="italic">Italic</option>
            <option value="sans">Plain</option>
          </SelectField>
          <TextField
            label="Ink"
            type="color"
            value={box.colour ?? '#2b2520'}
            onChange={({ target }) => set({ colour: target.value })}
          />
          <SelectField
            label="Ink follows"
            className="col-span-2"
            value={box.colourFrom ?? ''}
            error={fault('box', 'colourFrom')}
            onChange={({ target }) => set({ colourFrom: target.value || undefined })}
          >
            <option value="">No option</option>
            {offer.options.map(
              ({ key, label, kind }) =>
                kindOf({ kind }).swatch && (
                  <option key={key} value={key}>
                    {label}
                  </option>
                ),
            )}
          </SelectField>
        </>
      )}
    </div>
  );
}

/** What an option draws on the live picture. */
export function LayerFields({ option }: OptionProps): ReactNode {
  const { patch, fault } = useOptionDraft(option);
  const { box } = option;
  const kind = kindOf(option);
  return (
    <div className="space-y-3">
      <div className="grid items-start gap-3 sm:grid-cols-2">
        <PictureField
          label="Layer"
          help="Drawn while this option has a value."
          value={option.layer}
          error={fault('layer')}
          onChange={(layer) => patch({ layer })}
        />
        {kind.swatch && (
          <PictureField
            label="Shape to colour"
            help="Filled with the chosen colour."
            value={option.tint}
            error={fault('tint')}
            onChange={(tint) => patch({ tint })}
          />
        )}
        <NumberField
          label="Depth"
          help="Higher is drawn later, on top."
          placeholder="0"
          value={option.depth}
          error={fault('depth')}
          onChange={(depth) => patch({ depth })}
        />
      </div>
      {(box || kind.drawnAs) && (
        <CheckField
          label={`Show the shopper’s ${kind.drawnAs ?? 'words'} on the picture`}
          checked={Boolean(box)}
          onChange={({ target }) => patch({ box: target.checked ? NEW_BOX : undefined })}
        />
      )}
      {box && <BoxFields option={option} box={box} />}
    </div>
  );
}
