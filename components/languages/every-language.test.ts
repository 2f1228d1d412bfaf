import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@/infrastructure/root';

// Mistakes in shoppers' pages that show only in a language that the author did not try.

const sources = ['components', 'app']
  .flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
      [folder, ...file.split(path.sep)].join('/'),
    ),
  )
  .filter((file) => /(?<!\.test)\.(tsx?|css)$/.test(file) && !file.includes('/admin/'))
  .map((file) => ({ file, text: readFileSync(path.join(ROOT, file), 'utf8') }));

function findAll(pattern: RegExp) {
  return sources.flatMap(({ file, text }) => (text.match(pattern) ?? []).map((found) => `${file}: ${found}`));
}

const PHYSICAL_CLASS =
  /(?<=[\s"'`:])-?(((scroll-)?[mp][lr]|left|right)-(\d|\[|\(|auto|px|full)|(border-[lr]|rounded-[tb]?[lr]|(text|float|clear)-(left|right))\b)/g;

test('classes name the start and the end, so that right-to-left languages mirror the layout', () => {
  const sample = `"ml-2 sm:-right-4 border-l rounded-tr-xl text-left ms-2 border-line rounded-lg" // right-to-left`;
  expect(sample.match(PHYSICAL_CLASS)).toEqual(['ml-2', '-right-4', 'border-l', 'rounded-tr', 'text-left']);
  expect(findAll(PHYSICAL_CLASS)).toEqual([]);
});

test('links and forms to the shop use Link, PlainLink and QueryForm, which keep the language', () => {
  expect(findAll(/<(a|form)\s[^>]*?(href|action)=(\{`|")\/(?!files\/|admin)/g)).toEqual([]);
  expect(findAll(/from 'next\/link'/g)).toEqual(["components/ui/link.tsx: from 'next/link'"]);
});

test('pages and actions use the redirect in app/redirect.ts, which keeps the language', () => {
  const files = findAll(/[rR]edirect\b[^;]*from 'next\/navigation'/g).map((found) => found.split(':')[0]);
  expect(files.sort()).toEqual(['app/(shop)/content/redirect-code.ts', 'app/redirect.ts']);
});
