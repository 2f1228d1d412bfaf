import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Phrase } from '@/domain/shared/phrase';

/** The small print under a line, such as that it cannot be cancelled. */
export function LineNotes({ notes, className = 'mt-2' }: { notes: Phrase[]; className?: string }): ReactNode {
  const t = useTranslator();
  return notes.map((note, index) => (
    <p key={index} className={`text-sm text-muted ${className}`}>
      {t.say(note)}
    </p>
  ));
}
