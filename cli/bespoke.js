#!/usr/bin/env node
// JavaScript, because in a fresh clone this runs before there is anything to compile TypeScript with.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileCommand } from './compile.js';
import { faultExitCode } from './exit-codes.js';
import { limitHeapGrowth } from './heap.js';
import { installMissing } from './install.js';
import { stage } from './stage.js';

limitHeapGrowth();

// Node's own exit code for a crash is always 1.
if (faultExitCode() !== 1)
  process.on('uncaughtException', (error) => {
    console.error(error);
    process.exit(faultExitCode());
  });

const root = stage(path.resolve(import.meta.dirname, '..'));
installMissing(root);
await import(pathToFileURL(await compileCommand(root)).href);
