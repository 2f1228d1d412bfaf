import { findArrived, noteFailedFetch, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { adoptPictures } from './adopt-pictures';
import { download, type DownloadRules } from './download';
import { keepPicture } from './store-picture';

/** The job behind `--fetch-images`. It throws to be tried again, and on its last try logs what it could not get. */
export async function fetchPictures(
  wanted: PictureFetch,
  { isLastTry = true, ...rules }: DownloadRules & { isLastTry?: boolean } = {},
): Promise<void> {
  const before = await findArrived(wanted.sources);
  const failures = [];
  for (const source of wanted.sources.filter((each) => !before.has(each))) {
    const bytes = await download(source, rules);
    const kept = bytes.ok ? await keepPicture(source, bytes.value) : bytes;
    if (!kept.ok) failures.push({ source, ...kept.problem });
  }
  await adoptPictures(
    wanted,
    new Map([...(await findArrived(wanted.sources))].map(([source, { url }]) => [source, url])),
  );
  const passing = failures.find(({ code }) => code === 'unavailable');
  if (passing && !isLastTry) throw new Error(`${passing.source}: ${passing.detail}`);
  for (const { source, detail } of failures)
    await noteFailedFetch(wanted, `Could not fetch the picture ${source}. ${detail}`);
}
