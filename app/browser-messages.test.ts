import path from 'node:path';
import { expect, test } from 'vitest';
import { sourceTexts } from '@/domain/words/english';
import { importsOf, sourceFiles } from '@/testing/source-files';

const pages = [...sourceFiles.keys()].filter((file) => /^app\/.*(page|error|not-found)\.tsx$/.test(file));

function has(file: string, directive: string): boolean {
  return sourceFiles.get(file)!.startsWith(`'${directive}'`);
}

function layoutsOf(file: string): string[] {
  const folder = path.posix.dirname(file);
  return folder === '.'
    ? []
    : [...layoutsOf(folder), `${folder}/layout.tsx`].filter((each) => sourceFiles.has(each));
}

/** The modules of a page that run on the server, and those that the browser loads. */
function modulesOf(page: string) {
  const [server, browser] = [new Set([...layoutsOf(page), page]), new Set<string>()];
  for (const file of server) {
    if (has(file, 'use client')) browser.add(file);
    else if (!has(file, 'use server')) for (const next of importsOf(file)) server.add(next);
  }
  for (const file of browser)
    for (const next of importsOf(file)) if (!has(next, 'use server')) browser.add(next);
  return { server: [...server], browser: [...browser] };
}

test('no page’s script holds the catalogue or the ICU parser', () => {
  const loaded = pages.flatMap((page) => modulesOf(page).browser);
  expect(loaded).toContain('domain/words/translator.ts');
  const heavy = /^domain\/(messages\/|words\/(built-in|compile|english|placeholders))/;
  expect(
    [...new Set(loaded)].filter(
      (file) => !heavy.test(file) && importsOf(file).some((next) => heavy.test(next)),
    ),
  ).toEqual([]);
});

test('each page sends the sections that its client components name', () => {
  const unsent = pages.flatMap((page) => {
    const { server, browser } = modulesOf(page);
    const lists = server.flatMap(
      (file) => sourceFiles.get(file)!.match(/(sections=\{|Section\[\] = )\[[^\]]*\]/g) ?? [],
    );
    const sent = lists.join().match(/\w+/g) ?? [];
    return browser
      .filter((file) => !file.startsWith('domain/'))
      .flatMap((file) => sourceFiles.get(file)!.match(/(?<=(?:\bt|message)(?:\(|, )')\w+\.\w+/g) ?? [])
      .filter((key) => key in sourceTexts && !sent.includes(key.split('.')[0]!))
      .map((key) => `${page}: ${key}`);
  });
  expect([...new Set(unsent)]).toEqual([]);
});
