'use client';

import type { ReactNode } from 'react';
import type { DocumentRow } from '@/db/repositories/catalogue/list-documents';
import { Photo } from '../../content/photo';
import { RowLink } from '../ui/table';
import { Tick } from '../ui/tick-all';
import { StateBadges } from './state-badges';

interface DocumentTableRowProps {
  row: DocumentRow;
  editUrl: string;
  prefix: string;
  isForSale: boolean;
  price: string;
  changed: string;
}

export function DocumentTableRow({
  row,
  editUrl,
  prefix,
  isForSale,
  price,
  changed,
}: DocumentTableRowProps): ReactNode {
  return (
    <tr>
      <td className="w-10">
        <Tick id={row.id} name={row.name} />
      </td>
      <td>
        <div className="flex items-center gap-3 sm:min-w-56">
          <Photo
            image={row.image && { ...row.image, alt: '' }}
            sizes="3rem"
            className="aspect-square w-10! shrink-0 rounded-md"
          />
          <div className="min-w-0">
            <RowLink href={editUrl}>{row.name}</RowLink>
            <p className="text-xs text-muted">
              {prefix}/{row.path}
            </p>
            <p className="sm:hidden">
              <StateBadges {...row} />
            </p>
          </div>
        </div>
      </td>
      <td>
        <StateBadges {...row} />
      </td>
      {isForSale && (
        <>
          <td>{price}</td>
          <td>{row.stock}</td>
        </>
      )}
      <td className="whitespace-nowrap text-muted">{changed}</td>
    </tr>
  );
}
