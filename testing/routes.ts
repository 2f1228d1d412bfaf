import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { API_PREFIX } from '@/server/api/route';
import { routes } from '@/server/api/routes';

const APP = path.resolve(import.meta.dirname, '../app');

function listAppRoutes() {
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
      return [...new Set(methods)].map((method) => `${method} ${url}`);
    });
}

/** Every page and route in the source, such as "GET /orders/[number]", so that a test can show that it has missed none. */
export function listRoutes() {
  const apiRoutes = routes.map(
    (route) => `${route.method} ${API_PREFIX}${route.path.replace(/{(.+?)}/g, '[$1]')}`,
  );
  return [...listAppRoutes(), ...apiRoutes].sort();
}
