import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const APP = path.resolve(import.meta.dirname, '../app');

/** Every page and route in the source, such as "GET /orders/[number]", so that a test can show that it has missed none. */
export function listRoutes() {
  return readdirSync(APP, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^(page\.tsx|route\.ts)$/.test(path.basename(file)))
    .flatMap((file) => {
      const url = path.posix.join(
        '/',
        ...path
          .dirname(file)
          .split(path.sep)
          .filter((part) => !part.startsWith('(')),
      );
      const methods = readFileSync(path.join(APP, file), 'utf8').match(
        /\b(GET|POST|PUT|PATCH|DELETE)\b/g,
      ) ?? ['GET'];
      return url.endsWith('[...unknown]') ? [] : [...new Set(methods)].map((method) => `${method} ${url}`);
    })
    .sort();
}
