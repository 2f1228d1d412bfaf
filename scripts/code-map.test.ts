import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { features } from './code-map.js';

// The linter can keep a folder in its place only if the map names it.
test.each([
  ['domain', []],
  ['db/repositories', []],
  ['services', []],
  ['components', ['admin', 'layout', 'ui']],
  ['components/admin', ['ui']],
])('%s holds only the folders of features on the map', (layer, others) => {
  expect(readdirSync(layer).filter((name) => ![...features, ...others].includes(name))).toEqual([]);
});
