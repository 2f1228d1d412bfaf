import type { ReactNode } from 'react';
import type { ListedType } from '@/db/repositories/customisations/library';
import { offered } from '@/domain/customisations/option';
import { setupOf } from '@/domain/customisations/setup-of';
import { describeCount } from '@/domain/shared/paging';
import { Swatch } from '../../customisations/swatch';
import { Badge } from '../../ui/badge';
import { RowLink, Table } from '../ui/table';

const SHOWN_VALUES = 5;

export function describeKind({ kind, unit }: ListedType): string {
  const { name } = setupOf(kind);
  return unit ? `${name} in ${unit}` : name;
}

export function LibraryTable({ types }: { types: ListedType[] }): ReactNode {
  return (
    <Table
      label="Customisations"
      headings={['Customisation', 'Kind', 'Values', 'Products']}
      empty="The library is empty. Add a fabric, a size or a monogram to begin."
    >
      {types.map((type) => {
        const values = offered(type.values);
        return (
          <tr key={type.id}>
            <td>
              <RowLink href={`/admin/customisations/${type.id}`}>{type.label}</RowLink>{' '}
              {type.retired && <Badge>Retired</Badge>}
            </td>
            <td className="whitespace-nowrap text-muted">{describeKind(type)}</td>
            <td>
              <div className="flex min-w-56 flex-wrap gap-x-3 gap-y-1">
                {values.slice(0, SHOWN_VALUES).map(({ id, label, swatch }) => (
                  <span key={id} className="flex items-center gap-1">
                    {swatch && <Swatch swatch={swatch} />}
                    {label}
                  </span>
                ))}
                {values.length > SHOWN_VALUES && (
                  <span className="text-muted">and {values.length - SHOWN_VALUES} more</span>
                )}
              </div>
            </td>
            <td>{describeCount(type.products, 'product')}</td>
          </tr>
        );
      })}
    </Table>
  );
}
