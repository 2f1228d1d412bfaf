import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { findThings } from '@/db/repositories/translations/find-things';
import { asJob, dryRun, transact, type Database } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { TranslationCounts } from '@/domain/translations/edits';
import { inEnglish } from '@/domain/words/english';
import { inTurns, runInTurns } from '../imports/steps';
import { refuse } from '../imports/validation/refuse';
import { countEffects, type Planned } from './plan-edits';
import { planRow } from './plan-row';
import { readSheet, type Sheet } from './read-sheet';
import { headings, type Column } from './sheet-columns';
import { writePlanned } from './write-planned';

export interface TranslationReport extends TranslationCounts {
  warnings: string[];
}

async function planSheet(
  tx: Database,
  { rows }: Sheet,
): Promise<Result<{ planned: Planned[]; warnings: string[] }>> {
  const { languages } = await getShop(tx);
  const things = await findThings(
    tx,
    rows.map(({ cells }) => cells.item ?? ''),
  );
  const planned: Planned[] = [];
  const faults: string[] = [];
  const ofOldSources: number[] = [];
  const firstRows = new Map<string, Sheet['rows'][number]>();
  for await (const row of inTurns(rows)) {
    const result = planRow(row.cells, things, languages);
    if (!result.ok) {
      const [heading] = headings[result.problem.field as Column];
      faults.push(`Row ${row.number}, ${heading}: ${inEnglish(result.problem.detail)}`);
      continue;
    }
    const first = firstRows.get(result.value.place);
    if (first && first.cells.text !== row.cells.text)
      faults.push(
        `Row ${row.number}, Translation: Row ${first.number} translates the same text differently. Remove one`,
      );
    if (first) continue;
    firstRows.set(result.value.place, row);
    if (result.value.planned) planned.push(result.value.planned);
    if (result.value.isOfOldSource) ofOldSources.push(row.number);
  }
  if (faults.length > 0) return refuse(faults);
  const warning = `The source has changed since the file was made for ${plural(ofOldSources.length, 'row')}, starting with row ${ofOldSources[0]}. Those translations count as older than their source.`;
  return ok({ planned, warnings: ofOldSources.length > 0 ? [warning] : [] });
}

/**
 * Imports a sheet of translations, all or nothing. Content gets a new version, which is live if the content is. Only the
 * demo has no actor.
 */
export async function importTranslations(
  actor: Actor | undefined,
  file: Blob,
  { previews = false } = {},
): Promise<Result<TranslationReport>> {
  if (file.size > limits.translationBytes)
    return fail('too-large', `The file is larger than ${inMegabytes(limits.translationBytes)} MB.`);
  const sheet = await runInTurns(readSheet(new Uint8Array(await file.arrayBuffer())));
  if (!sheet.ok) return sheet;

  // A whole catalogue takes longer than a request's statements are allowed.
  return asJob(() =>
    (previews ? dryRun : transact)(async (tx) => {
      await lockCatalogue(tx);
      const plan = await planSheet(tx, sheet.value);
      if (!plan.ok) return plan;
      const { planned, warnings } = plan.value;
      const refusal = await writePlanned(tx, planned, actor);
      return refusal ?? ok({ ...countEffects(planned), warnings: [...sheet.value.warnings, ...warnings] });
    }),
  );
}
