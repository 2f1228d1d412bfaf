import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './root';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');
const namesIn = (text: string) => text.match(/\b[A-Z][A-Z\d_]{3,}\b/g) ?? [];

/** What the shop reads from the environment and nobody who runs it sets for it. */
const NOT_SETTINGS = ['NODE_ENV', 'PATH', 'STRIPE_API_URL', 'PGSSLMODE', 'BESPOKE_WORKER'];
const FIXED_BY_IMAGE = ['HOST', 'DATA_DIR'];

const documented = read('docs/operator/running.md')
  .split(/^## /m)
  .filter((section) => section.startsWith('Settings'))
  .flatMap((section) => section.match(/`[A-Z][A-Z\d_]+`/g) ?? [])
  .flatMap(namesIn);

test('the manual has every setting that the source reads', () => {
  const used = ['app', 'cli', 'db', 'infrastructure', 'server', 'services']
    .flatMap((folder) =>
      readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => /(?<!\.test)\.(tsx?|js)$/.test(file))
    .flatMap((file) => read(file).match(/process\.env\.\w+|\{[^{}]*\} = process\.env/g) ?? [])
    .flatMap(namesIn);
  expect(used).toEqual(expect.arrayContaining(['SITE_URL', 'S3_BUCKET']));
  expect(used.filter((name) => ![...documented, ...NOT_SETTINGS].includes(name))).toEqual([]);
});

test('the compose file passes on every setting in the manual', () => {
  const [shop] = read('compose.yaml').split(/^ {2}database:/m);
  const passed = shop.match(/(?<=^ {6})[A-Z\d_]+(?=:)/gm) ?? [];
  expect(new Set([...passed, ...FIXED_BY_IMAGE])).toEqual(new Set(documented));
});
