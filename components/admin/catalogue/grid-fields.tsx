import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { PriceGrid } from '@/domain/customisations/option-schema';
import { formatGrid, parseGrid } from '@/domain/pricing/parse-grid';
import { formatMoney } from '@/domain/shared/money';
import type { LengthUnit } from '@/domain/shared/units';
import { Field, SelectField } from '../../ui/field';
import { Table } from '../ui/table';
import { useDraft } from './draft-context';

export interface Measure {
  key: string;
  label: string;
  unit: LengthUnit;
}

export function MeasureOptions({ measures }: { measures: Measure[] }): ReactNode {
  return measures.map(({ key, label }) => (
    <option key={key} value={key}>
      {label}
    </option>
  ));
}

export function GridFields({
  grid,
  measures,
  onChange,
}: {
  grid: PriceGrid;
  measures: Measure[];
  onChange: (grid: PriceGrid) => void;
}): ReactNode {
  const t = useTranslator();
  const { context } = useDraft();
  const [text, setText] = useState(formatGrid(grid, context.currency));
  const unitOf = (key: string): LengthUnit => measures.find((measure) => measure.key === key)?.unit ?? 'cm';
  const parse = (typed: string, { rows, columns }: PriceGrid) =>
    parseGrid(typed, { rows: unitOf(rows), columns: unitOf(columns) }, context.currency);
  const parsed = parse(text, grid);

  function change(typed: string, axes: PriceGrid): void {
    const result = parse(typed, axes);
    setText(typed);
    // A grid that cannot be read is left empty, so that the last good one is not saved in its place.
    onChange({ ...axes, ...(result.ok ? result.value : { rowsUpTo: [], columnsUpTo: [], prices: [] }) });
  }

  return (
    <div className="w-full space-y-3">
      <div className="grid grid-cols-2 gap-3">
        {(['columns', 'rows'] as const).map((axis) => (
          <SelectField
            key={axis}
            label={axis === 'columns' ? 'Along the top' : 'Down the side'}
            value={grid[axis]}
            onChange={({ target }) => change(text, { ...grid, [axis]: target.value })}
          >
            <MeasureOptions measures={measures} />
          </SelectField>
        ))}
      </div>
      <Field
        label="Price grid"
        help="Copy the cells from a spreadsheet and paste them here. Each size is the largest of its band."
        error={parsed.ok || !text ? undefined : t.say(parsed.problem.detail)}
      >
        {(control) => (
          <textarea
            {...control}
            rows={4}
            wrap="off"
            value={text}
            onChange={({ target }) => change(target.value, grid)}
            className="control font-mono"
          />
        )}
      </Field>
      {parsed.ok && (
        <Table
          label="The grid as it was read"
          headings={['Up to', ...grid.columnsUpTo.map((size) => `${size} ${unitOf(grid.columns)}`)]}
          empty=""
        >
          {grid.prices.map((row, index) => (
            <tr key={index}>
              <th scope="row" className="font-medium whitespace-nowrap text-muted">
                {grid.rowsUpTo[index]} {unitOf(grid.rows)}
              </th>
              {row.map((price, column) => (
                <td key={column}>{formatMoney(price, context)}</td>
              ))}
            </tr>
          ))}
        </Table>
      )}
    </div>
  );
}
