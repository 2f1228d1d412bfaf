import { createRequire } from 'node:module';
import path from 'node:path';

/** The folder of an installed dependency. It is resolved at run time, from the project's folder, and not by the bundler. */
export function packageFolder(name: string): string {
  const load = createRequire(path.join(/* turbopackIgnore: true */ process.cwd(), 'package.json'));
  return path.dirname(load.resolve(/* turbopackIgnore: true */ `${name}/package.json`));
}
