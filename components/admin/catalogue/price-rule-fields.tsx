import type { ReactNode } from 'react';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import type { PriceRule } from '@/domain/customisations/option-schema';
import { setupOf } from '@/domain/customisations/setup-of';
import { lengthUnits, type LengthUnit } from '@/domain/shared/units';
import { SelectField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { useDraft } from './draft-context';
import { GridFields, MeasureOptions, type Measure } from './grid-fields';

const ruleNames = {
  none: 'No charge',
  fixed: 'Fixed amount',
  percent: 'Percent of base',
  perCharacter: 'Per character',
  length: 'Per length',
  area: 'Per area',
  grid: 'Size grid',
};

type RuleName = keyof typeof ruleNames;

function nameOf(rule: PriceRule | undefined): RuleName {
  if (rule === undefined) return 'none';
  if (typeof rule === 'number') return 'fixed';
  if ('per' in rule) return rule.per.length === 1 ? 'length' : 'area';
  if ('percent' in rule) return 'percent';
  return 'grid' in rule ? 'grid' : 'perCharacter';
}

/** A new rule of each sort that this option and product allow. */
function blankRules(
  option: CatalogueOption,
  [first, second]: Measure[],
): Partial<Record<RuleName, PriceRule | undefined>> {
  return {
    none: undefined,
    fixed: 0,
    percent: { percent: 0 },
    ...(setupOf(option.kind).canPriceByCharacter && { perCharacter: { perCharacter: 0 } }),
    ...(first && { length: { per: [first.key], unit: 'm', rate: 0 } }),
    ...(first &&
      second && {
        area: { per: [first.key, second.key], unit: 'm', rate: 0 },
        grid: { grid: { columns: first.key, rows: second.key, rowsUpTo: [], columnsUpTo: [], prices: [] } },
      }),
  };
}

interface PriceRuleFieldsProps {
  option: CatalogueOption;
  rule: PriceRule | undefined;
  error?: string;
  onChange: (rule: PriceRule | undefined) => void;
}

function RuleDetails({
  rule,
  measures,
  onChange,
}: { rule: PriceRule; measures: Measure[] } & Pick<PriceRuleFieldsProps, 'onChange'>): ReactNode {
  const { currency } = useDraft().context;
  const amount = (
    label: string,
    value: number,
    make: (value: number) => PriceRule,
    money = true,
  ): ReactNode => (
    <NumberField
      label={label}
      currency={money ? currency : undefined}
      placeholder="0"
      value={value === 0 ? undefined : value}
      onChange={(typed = 0) => onChange(make(typed))}
      className="w-28"
    />
  );

  if (typeof rule === 'number') return amount('Amount', rule, (value) => value);
  if ('percent' in rule) return amount('Percent', rule.percent, (percent) => ({ percent }), false);
  if ('perCharacter' in rule)
    return amount('Amount', rule.perCharacter, (perCharacter) => ({ perCharacter }));
  if ('grid' in rule)
    return <GridFields grid={rule.grid} measures={measures} onChange={(grid) => onChange({ grid })} />;
  return (
    <>
      {amount('Rate', rule.rate, (rate) => ({ ...rule, rate }))}
      <SelectField
        label="For each"
        value={rule.unit}
        onChange={({ target }) => onChange({ ...rule, unit: target.value as LengthUnit })}
      >
        {lengthUnits.map((unit) => (
          <option key={unit} value={unit}>
            {rule.per.length === 2 ? `${unit}²` : unit}
          </option>
        ))}
      </SelectField>
      {rule.per.map((key, index) => (
        <SelectField
          key={index}
          label={index === 0 ? 'Of' : 'By'}
          value={key}
          onChange={({ target }) => onChange({ ...rule, per: rule.per.with(index, target.value) })}
        >
          <MeasureOptions measures={measures} />
        </SelectField>
      ))}
    </>
  );
}

export function PriceRuleFields({ option, rule, error, onChange }: PriceRuleFieldsProps): ReactNode {
  const measures = useDraft().offer.options.filter((other) => 'unit' in other);
  const blanks = blankRules(option, measures);
  const name = nameOf(rule);
  return (
    <div className="flex flex-wrap items-start gap-3">
      <SelectField
        label="Price"
        value={name}
        error={name === 'grid' ? undefined : error}
        onChange={({ target }) => onChange(blanks[target.value as RuleName])}
        className="w-40"
      >
        {(Object.keys(ruleNames) as RuleName[]).map(
          (each) =>
            (each in blanks || each === name) && (
              <option key={each} value={each}>
                {ruleNames[each]}
              </option>
            ),
        )}
      </SelectField>
      {rule !== undefined && <RuleDetails rule={rule} measures={measures} onChange={onChange} />}
    </div>
  );
}
