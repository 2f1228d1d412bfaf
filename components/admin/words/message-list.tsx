import type { ReactNode } from 'react';
import { placeholdersIn } from '@/domain/words/placeholders';
import type { MessageRow } from '@/domain/words/wordings';
import { MessageEditor, type EditorTools } from './message-editor';

export function MessageList({ rows, ...tools }: EditorTools & { rows: MessageRow[] }): ReactNode {
  if (rows.length === 0)
    return (
      <p className="rounded-xl border border-dashed border-edge/60 p-8 text-center text-muted">
        No message matches. Try fewer words. Products, pages and options are changed in their own editors.
      </p>
    );
  return (
    <ul aria-label="Messages" className="divide-y rounded-xl border bg-white">
      {rows.map((row) => (
        <MessageEditor
          key={`${tools.language.tag} ${row.key}`}
          row={row}
          placeholders={placeholdersIn(row.english)}
          {...tools}
        />
      ))}
    </ul>
  );
}
