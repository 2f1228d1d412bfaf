import { createRequire } from 'node:module';
import path from 'node:path';

/** Where a dependency's own files are. The server runs in the project's folder, and the bundler must leave this alone. */
export function packageFolder(name: string): string {
  const load = createRequire(path.join(/* turbopackIgnore: true */ process.cwd(), 'package.json'));
  return path.dirname(load.resolve(/* turbopackIgnore: true */ `${name}/package.json`));
}
