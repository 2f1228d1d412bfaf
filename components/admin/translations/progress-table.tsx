import type { ReactNode } from 'react';
import { translationsUrl, type Section } from '@/domain/translations/sections';
import { stateNames, type Progress } from '@/domain/translations/translatable';
import { Badge } from '../../ui/badge';
import { RowLink, Table } from '../ui/table';

interface ProgressTableProps {
  language: string;
  rows: { section: Section; progress: Progress }[];
}

function Count({ count, tone }: { count: number; tone: 'plain' | 'warn' }): ReactNode {
  return count > 0 ? (
    <Badge tone={tone}>{count.toLocaleString('en')}</Badge>
  ) : (
    <span className="px-2.5 text-muted">0</span>
  );
}

export function ProgressTable({ language, rows }: ProgressTableProps): ReactNode {
  return (
    <Table
      label="What is translated"
      headings={['What', stateNames.current, stateNames.missing, 'Older']}
      wideOnly={[stateNames.current]}
      empty="There is nothing to translate yet."
    >
      {rows.flatMap(({ section, progress: { current, missing, outdated } }) => {
        const total = current + missing + outdated;
        if (total === 0) return [];
        return (
          <tr key={section.key}>
            <td>
              <RowLink href={translationsUrl(language, section.key)}>{section.name}</RowLink>
            </td>
            <td className="whitespace-nowrap">
              <span
                aria-hidden
                className="me-3 inline-block h-1.5 w-20 overflow-hidden rounded-full bg-sand align-middle"
              >
                <span className="block h-full bg-good" style={{ width: `${(100 * current) / total}%` }} />
              </span>
              {current.toLocaleString('en')} of {total.toLocaleString('en')}
            </td>
            <td>
              <Count count={missing} tone="plain" />
            </td>
            <td>
              <Count count={outdated} tone="warn" />
            </td>
          </tr>
        );
      })}
    </Table>
  );
}
