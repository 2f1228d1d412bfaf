import {
  findImportedPictures,
  logFailedFetch,
  type PictureFetch,
} from '@/db/repositories/imports/picture-sources';
import { inEnglish } from '@/domain/words/english';
import { adoptPictures } from './adopt-pictures';
import { download, type DownloadRules } from './download';
import { storePicture } from './store-picture';

/**
 * The job behind `--fetch-images`. It throws so that it is retried, and on its last try it logs the pictures that it
 * could not fetch.
 */
export async function fetchPictures(
  wanted: PictureFetch,
  { isLastTry = true, ...rules }: DownloadRules & { isLastTry?: boolean } = {},
): Promise<void> {
  const before = await findImportedPictures(wanted.sources);
  const failures = [];
  for (const source of wanted.sources.filter((each) => !before.has(each))) {
    const bytes = await download(source, rules);
    const stored = bytes.ok ? await storePicture(source, bytes.value) : bytes;
    if (!stored.ok)
      failures.push({ source, code: stored.problem.code, detail: inEnglish(stored.problem.detail) });
  }
  await adoptPictures(
    wanted,
    new Map([...(await findImportedPictures(wanted.sources))].map(([source, { url }]) => [source, url])),
  );
  const temporary = failures.find(({ code }) => code === 'unavailable');
  if (temporary && !isLastTry) throw new Error(`${temporary.source}: ${temporary.detail}`);
  for (const { source, detail } of failures)
    await logFailedFetch(wanted, `Could not fetch the picture ${source}. ${detail}`);
}
