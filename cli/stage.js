import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { hashSource } from './source-hash.js';

/**
 * Returns the folder to run from. Next builds nothing that lies inside node_modules, so an installed package is copied out
 * beside it, where its dependencies are still found.
 * @param {string} root
 */
export function stage(root) {
  const [project, inside] = root.split(`${path.sep}node_modules${path.sep}`);
  if (!project || !inside) return root;

  const { version, files } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const folder = path.join(project, '.bespoke', `${version}-${hashSource(root)}`);
  if (existsSync(folder)) return folder;

  const tempFolder = `${folder}.${process.pid}`;
  mkdirSync(tempFolder, { recursive: true });
  for (const name of ['package.json', ...files].filter((each) => !each.startsWith('!')))
    cpSync(path.join(root, name), path.join(tempFolder, name), { recursive: true });
  // npm keeps here any dependency that it could not share with the project.
  const nestedModules = path.join(root, 'node_modules');
  if (existsSync(nestedModules))
    symlinkSync(path.relative(tempFolder, nestedModules), path.join(tempFolder, 'node_modules'), 'junction');
  try {
    renameSync(tempFolder, folder);
  } catch {
    // Another process got there first, with the same result.
    rmSync(tempFolder, { recursive: true });
  }
  return folder;
}
