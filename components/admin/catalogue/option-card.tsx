import { useState, type ReactNode } from 'react';
import { move } from '@/domain/catalogue/edit-offer';
import { valuesOf } from '@/domain/customisations/option-parts';
import { hasValues, setupOf } from '@/domain/customisations/setup-of';
import { plural } from '@/domain/shared/plural';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { CheckField, TextField } from '../../ui/field';
import { Icon } from '../../ui/icon';
import { MoveButtons } from '../ui/move-buttons';
import { NumberField } from '../ui/number-field';
import { ConditionFields } from './condition-fields';
import { HandSetFields } from './hand-set-fields';
import { LayerFields } from './layer-fields';
import { LimitFields } from './limit-fields';
import { PriceRuleFields } from './price-rule-fields';
import { useOptionDraft, type OptionProps } from './use-option-draft';
import { ValueList } from './value-list';

function Part({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-3">
      <h4 className="eyebrow">{heading}</h4>
      {children}
    </div>
  );
}

function OptionBody({ option }: OptionProps): ReactNode {
  const { edit, patch, fault } = useOptionDraft(option);
  return (
    <div className="space-y-6 border-t p-3 sm:p-4">
      <div className="grid items-start gap-3 sm:grid-cols-2">
        <TextField
          label="Label"
          value={option.label}
          error={fault('label')}
          onChange={({ target }) => patch({ label: target.value })}
        />
        <TextField
          label="Section"
          aside="Optional"
          value={option.group ?? ''}
          error={fault('group')}
          onChange={({ target }) => patch({ group: target.value || undefined })}
        />
        <TextField
          label="Help"
          aside="Optional"
          className="sm:col-span-2"
          value={option.help ?? ''}
          error={fault('help')}
          onChange={({ target }) => patch({ help: target.value || undefined })}
        />
      </div>
      {hasValues(option.kind) && (
        <Part heading="Values">
          <ValueList option={option} />
        </Part>
      )}
      <Part heading="Rules">
        <CheckField
          label="Required"
          checked={option.required ?? false}
          onChange={({ target }) => patch({ required: target.checked || undefined })}
        />
        <LimitFields option={option} />
        <ConditionFields option={option} />
      </Part>
      <Part heading={hasValues(option.kind) ? 'Charge for any value' : 'Charge'}>
        <PriceRuleFields
          option={option}
          rule={option.price}
          error={fault('price')}
          onChange={(price) => patch({ price })}
        />
        <HandSetFields
          price={option.price}
          prices={option.prices}
          faultIn={(key) => fault('prices', key)}
          onChange={(prices) => patch({ prices })}
        />
        <NumberField
          label="Extra working days"
          help="Below zero to make it sooner."
          className="max-w-56"
          value={option.leadDays}
          error={fault('leadDays')}
          onChange={(leadDays) => patch({ leadDays })}
        />
      </Part>
      <Part heading="Live picture">
        <LayerFields option={option} />
      </Part>
      <div className="flex items-center justify-between gap-3 border-t pt-2 text-muted">
        <p>
          Key: <code>{option.key}</code>
        </p>
        <Button
          look="quiet"
          onClick={() =>
            edit((offer) => ({ ...offer, options: offer.options.filter(({ key }) => key !== option.key) }))
          }
        >
          Retire this option
        </Button>
      </div>
    </div>
  );
}

export function OptionCard({ option, index }: OptionProps & { index: number }): ReactNode {
  const { offer, edit, fault, archive } = useOptionDraft(option);
  const [open, setOpen] = useState(!archive.options.some(({ key }) => key === option.key));
  const facts = [
    setupOf(option.kind).name,
    hasValues(option.kind) && plural(valuesOf(option).length, 'value'),
    option.required && 'required',
    option.when && 'conditional',
  ];
  return (
    <li aria-label={option.label} className="rounded-xl border bg-white">
      <div className="flex items-center pr-2">
        <h3 className="min-w-0 flex-1 font-sans tracking-normal">
          <button
            type="button"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
            className="flex w-full flex-wrap items-center gap-x-2 rounded-xl p-3 text-left"
          >
            <Icon name="chevron" className={`size-4 ${open ? '' : '-rotate-90'}`} />
            <span className="font-semibold">{option.label}</span>{' '}
            <span className="text-muted">{facts.filter(Boolean).join(' · ')}</span>{' '}
            {fault() && <Badge tone="bad">Needs attention</Badge>}
          </button>
        </h3>
        <MoveButtons
          name={option.label}
          index={index}
          count={offer.options.length}
          onMove={(by) => edit((draft) => ({ ...draft, options: move(draft.options, index, by) }))}
        />
      </div>
      {open && <OptionBody option={option} />}
    </li>
  );
}
