import { saveWordings } from '@/db/repositories/words/wordings';
import type { Author } from '@/domain/access/actor';
import { limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import type { Rewording } from '@/domain/words/wordings';
import { refuse } from '../imports/validation/refuse';
import { readWordsFile, type WordsEntry } from './read-words-file';

/** Saves a file of messages in a language: all of them, or none if any has a fault. */
export async function importWords(
  file: File,
  { language, mayLeaveOut }: Omit<Rewording, 'texts'>,
  author?: Author,
): Promise<Result<{ changed: number; warnings: string[] }>> {
  if (file.size > limits.wordsFileBytes)
    return fail('too-large', `The file is larger than ${limits.wordsFileBytes / 1024 / 1024} MB.`);
  const read = readWordsFile(new Uint8Array(await file.arrayBuffer()), language);
  if (!read.ok) return read;
  const { entries, warnings } = read.value;
  if (entries.length === 0) return fail('invalid', 'The file has no words in it yet.');

  const byKey = new Map<string, WordsEntry>(entries.map((entry) => [entry.key, entry]));
  const clashes = entries.filter(({ key, text }) => byKey.get(key)?.text !== text);
  if (clashes.length > 0)
    return refuse(clashes.map(({ place }) => `${place}: It is given again below, in other words.`));

  const texts = Object.fromEntries(entries.map(({ key, text }) => [key, text]));
  const saved = await saveWordings({ language, texts, mayLeaveOut }, author);
  if (saved.ok) return ok({ changed: saved.value, warnings });
  const faults = Object.entries(saved.problem.fields ?? {});
  return faults.length > 0
    ? refuse(faults.map(([key, fault]) => `${byKey.get(key)?.place}: ${inEnglish(fault)}`))
    : saved;
}
