import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { segmentsOf } from './store-picture';

function reversedForMatching(segments: string[]): string[] {
  return segments.map((segment) => segment.normalize('NFC').toLowerCase()).reverse();
}

/**
 * Returns a function that finds the file for a URL: the one whose path has the longest ending in common with it,
 * unless two tie. Only the folder's own listing is searched, so no URL can lead outside the folder.
 */
export async function pictureFinder(folder: string): Promise<(source: string) => string | undefined> {
  const byName = new Map<string, { file: string; segments: string[] }[]>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = path.join(entry.parentPath, entry.name);
    const segments = reversedForMatching(path.relative(folder, file).split(path.sep));
    byName.set(segments[0] ?? '', [...(byName.get(segments[0] ?? '') ?? []), { file, segments }]);
  }
  return (source) => {
    const [name = '', ...folders] = reversedForMatching(segmentsOf(source));
    // WordPress adds the size to the name of a smaller copy.
    const candidates = byName.get(name) ?? byName.get(name.replace(/-\d+x\d+(?=\.\w+$)/, '')) ?? [];
    const matchingFolders = ({ segments }: { segments: string[] }): number =>
      [...folders, undefined].findIndex((each, index) => !each || each !== segments[index + 1]);
    const [best, next] = candidates.toSorted((a, b) => matchingFolders(b) - matchingFolders(a));
    return best && (!next || matchingFolders(best) > matchingFolders(next)) ? best.file : undefined;
  };
}
