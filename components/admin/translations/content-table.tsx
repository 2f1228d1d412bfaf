import type { ReactNode } from 'react';
import { translateUrl } from '@/domain/content/editing';
import { englishName } from '@/domain/languages/language';
import { labelsIn, stateNames, stateOfThing, type Translatable } from '@/domain/translations/translatable';
import { RowLink, Table } from '../ui/table';
import { StateBadge } from './state-badge';

function describeWork(thing: Translatable, language: string): string {
  if (!thing.translations[language]) return 'Everything';
  return (['outdated', 'missing'] as const)
    .map((state) => [stateNames[state], labelsIn(state, thing, language).join(', ')])
    .flatMap(([name, labels]) => (labels ? `${name}: ${labels}.` : []))
    .join(' ');
}

/** Lists content, each with a link to its Translations tab. */
export function ContentTable({
  things,
  language,
  empty,
}: {
  things: Translatable[];
  language: string;
  empty: string;
}): ReactNode {
  const inLanguage = `In ${englishName(language)}`;
  return (
    <Table
      label="Content"
      headings={['Name', inLanguage, 'State', 'To do']}
      wideOnly={[inLanguage, 'To do']}
      empty={empty}
    >
      {things.map((thing) => (
        <tr key={thing.item}>
          <td>
            {'contentId' in thing.place && (
              <RowLink href={translateUrl({ id: thing.place.contentId, type: thing.section }, language)}>
                {thing.name}
              </RowLink>
            )}
          </td>
          <td lang={language}>{thing.translations[language]?.name?.text}</td>
          <td>
            <StateBadge state={stateOfThing(thing, language)} />
          </td>
          <td className="text-muted">{describeWork(thing, language)}</td>
        </tr>
      ))}
    </Table>
  );
}
