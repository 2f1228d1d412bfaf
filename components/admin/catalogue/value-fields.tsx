import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import { move, retireValue } from '@/domain/catalogue/edit-offer';
import { kindOf } from '@/domain/customisations/kind-of';
import { valuesOf } from '@/domain/customisations/option-parts';
import type { CatalogueValue } from '@/domain/customisations/option-schema';
import { describeRule } from '@/domain/pricing/describe-rule';
import { Swatch } from '../../customisations/swatch';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { CheckField, TextField } from '../../ui/field';
import { PictureField } from '../media/picture-field';
import { MoveButtons } from '../ui/move-buttons';
import { NumberField } from '../ui/number-field';
import { HandSetFields } from './hand-set-fields';
import { PriceRuleFields } from './price-rule-fields';
import { useOptionDraft, type OptionProps } from './use-option-draft';

/** One value that an option offers. */
export function ValueFields({
  option,
  value,
  index,
}: OptionProps & { value: CatalogueValue; index: number }): ReactNode {
  const t = useTranslator();
  const { edit, patch, fault, context } = useOptionDraft(option);
  const [open, setOpen] = useState(false);
  const values = valuesOf(option);
  const set = (changes: Partial<CatalogueValue>): void =>
    patch({ values: values.with(index, { ...value, ...changes }) });
  const faultOf = (...path: string[]): string | undefined => fault('values', index, ...path);

  const defaults = 'default' in option && Array.isArray(option.default) ? option.default : [];

  function setTicked(ticked: boolean): void {
    const others = defaults.filter((key) => key !== value.key);
    const keys = ticked ? [...others, value.key] : others;
    patch({ default: keys.length > 0 ? keys : undefined });
  }

  return (
    <li aria-label={value.label} className="py-1">
      <div className="flex flex-wrap items-center gap-x-2">
        <p className="flex min-w-36 flex-1 flex-wrap items-center gap-x-2">
          {value.swatch && <Swatch swatch={value.swatch} className="size-5" />}
          <span className="font-medium">{value.label}</span>
          {faultOf() ? (
            <Badge tone="bad">Needs attention</Badge>
          ) : (
            <span className="text-muted">{t.say(describeRule(value.price, context))}</span>
          )}
        </p>
        <div className="ml-auto flex items-center gap-x-2">
          <MoveButtons
            name={value.label}
            index={index}
            count={values.length}
            onMove={(by) => patch({ values: move(values, index, by) })}
          />
          <Button look="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
            Edit
          </Button>
          <Button look="quiet" onClick={() => edit((offer) => retireValue(offer, option.key, value.key))}>
            Retire
          </Button>
        </div>
      </div>
      <div hidden={!open} className="my-2 space-y-3 rounded-xl bg-paper p-3">
        <TextField
          label="Label"
          value={value.label}
          error={faultOf('label')}
          onChange={({ target }) => set({ label: target.value })}
        />
        <PriceRuleFields
          option={option}
          rule={value.price}
          error={faultOf('price')}
          onChange={(price) => set({ price })}
        />
        <HandSetFields
          price={value.price}
          prices={value.prices}
          faultIn={(key) => faultOf('prices', key)}
          onChange={(prices) => set({ prices })}
        />
        <NumberField
          label="Extra working days"
          className="max-w-48"
          value={value.leadDays}
          error={faultOf('leadDays')}
          onChange={(leadDays) => set({ leadDays })}
        />
        <div className="grid items-start gap-3 sm:grid-cols-2">
          <PictureField
            label="Swatch"
            orColour
            value={value.swatch}
            error={faultOf('swatch')}
            onChange={(swatch) => set({ swatch })}
          />
          <PictureField
            label="Picture layer"
            value={value.layer}
            error={faultOf('layer')}
            onChange={(layer) => set({ layer })}
          />
        </div>
        {kindOf(option).isList && (
          <CheckField
            label="Ticked by default"
            error={fault('default')}
            checked={defaults.includes(value.key)}
            onChange={({ target }) => setTicked(target.checked)}
          />
        )}
      </div>
    </li>
  );
}
