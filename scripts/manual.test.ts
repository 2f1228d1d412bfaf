import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@/infrastructure/root';
import { features, layers } from './code-map.js';

const SOURCE_FOLDERS = [
  ...Object.keys(layers),
  ...['.ci', 'bench', 'demo', 'docs', 'drizzle', 'e2e', 'public', 'scripts', 'testing'],
];

const pages = readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.md'))
  .map((file) => path.join('docs', file))
  .concat('README.md');

const exists = (file: string) => existsSync(path.join(ROOT, file));
const proseOf = (page: string) => readFileSync(path.join(ROOT, page), 'utf8').replace(/^ *```[^]*?```/gm, '');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

/** The anchors that GitHub makes from a page's headings. */
function anchorsOf(page: string) {
  return captures(proseOf(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksIn(page: string) {
  return captures(proseOf(page), /(?:\]\(|(?:src|href)=")([^)"\s]+)/g).filter(
    (link) => !/^[a-z]+:/.test(link),
  );
}

function resolves(page: string, link: string) {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(page), file) : page;
  return exists(target) && (!anchor || anchorsOf(target).includes(anchor));
}

/** A path with a placeholder, such as `domain/<feature>/`, is checked as far as the placeholder. */
function repositoryPathsIn(page: string) {
  return captures(proseOf(page), /`([^`]+)`/g)
    .filter((text) => SOURCE_FOLDERS.some((folder) => text.startsWith(`${folder}/`)))
    .map((text) => text.replace(/[^/]*[<*].*/, ''));
}

test.each(pages)('every link, anchor and picture in %s resolves', (page) => {
  expect(relativeLinksIn(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test.each(pages)('every repository path in %s exists', (page) => {
  expect(repositoryPathsIn(page).filter((file) => !exists(file))).toEqual([]);
});

test('the table of contents links to every page of the manual', () => {
  const linked = relativeLinksIn('docs/README.md').map((link) => path.join('docs', link));
  expect(linked.toSorted()).toEqual(pages.filter((page) => !page.endsWith('README.md')).toSorted());
});

test('the map of the code lists the layers and features in the order that the linter enforces', () => {
  const firstCells = captures(proseOf('docs/developer/contributing.md'), /^\| `([\w-]+)\/?` /gm);
  expect(firstCells).toEqual([...Object.keys(layers), ...features]);
});
