import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const VALUE_IMPORT = /^(?:import|export) (?!type )[^;]*? from '([^']+)';/gm;

/** Every file and package that a module loads, directly or not. */
function modulesLoadedBy(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, name] of readFileSync(file, 'utf8').matchAll(VALUE_IMPORT)) {
    const stem = name.startsWith('.') ? join(dirname(file), name) : name.replace(/^@\//, '');
    const imported = [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
    if (imported) modulesLoadedBy(imported, found);
    else found.add(name);
  }
  return found;
}

test.each([
  'components/products/configurator.tsx',
  'components/basket/basket-provider.tsx',
  'components/basket/basket-view.tsx',
  'components/orders/reorder-view.tsx',
])('%s loads the rules of each kind of option, but neither its setup nor zod', (file) => {
  const modules = [...modulesLoadedBy(file)];

  expect(modules).toContain('domain/customisations/kinds/measure.ts');
  expect(modules.filter((name) => name === 'zod' || name.endsWith('-setup.ts'))).toEqual([]);
});
