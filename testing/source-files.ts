import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const LAYERS = ['app', 'cli', 'components', 'db', 'domain', 'infrastructure', 'server', 'services'];

/** The text of every module of the product, by its path from the root. */
export const sourceFiles = new Map(
  LAYERS.flatMap((layer) =>
    readdirSync(path.join(ROOT, layer), { recursive: true, encoding: 'utf8' })
      .filter((name) => /(?<!\.test|\.d)\.tsx?$/.test(name))
      .map((name) => path.posix.join(layer, ...name.split(path.sep)))
      .map((file) => [file, readFileSync(path.join(ROOT, file), 'utf8')]),
  ),
);

/** The product's modules that a file loads. Imports of types load nothing. */
export function importsOf(file: string): string[] {
  const imports = sourceFiles.get(file)!.matchAll(/^(?:import|export) (?!type )[^;']*from '([@.][^']*)'/gm);
  return [...imports].flatMap(([, name]) => {
    const base = name!.startsWith('@/') ? name!.slice(2) : path.posix.join(path.posix.dirname(file), name!);
    return [`${base}.ts`, `${base}.tsx`, `${base}/index.ts`].filter((each) => sourceFiles.has(each));
  });
}
