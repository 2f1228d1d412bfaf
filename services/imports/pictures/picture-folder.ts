import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { segmentsOf } from './store-picture';

function folded(segments: string[]): string[] {
  return segments.map((segment) => segment.normalize('NFC').toLowerCase()).reverse();
}

/**
 * Finds the file in a folder that an address names: the one whose path ends most like it, if just one does. Only the
 * folder's own listing is searched, so no address can lead outside it.
 */
export async function pictureFinder(folder: string): Promise<(source: string) => string | undefined> {
  const byName = new Map<string, { file: string; segments: string[] }[]>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = path.join(entry.parentPath, entry.name);
    const segments = folded(path.relative(folder, file).split(path.sep));
    byName.set(segments[0] ?? '', [...(byName.get(segments[0] ?? '') ?? []), { file, segments }]);
  }
  return (source) => {
    const [name = '', ...above] = folded(segmentsOf(source));
    // WordPress names a smaller copy by its size.
    const rivals = byName.get(name) ?? byName.get(name.replace(/-\d+x\d+(?=\.\w+$)/, '')) ?? [];
    const likeness = ({ segments }: { segments: string[] }): number =>
      [...above, undefined].findIndex((each, index) => !each || each !== segments[index + 1]);
    const [best, next] = rivals.toSorted((a, b) => likeness(b) - likeness(a));
    return best && (!next || likeness(best) > likeness(next)) ? best.file : undefined;
  };
}
