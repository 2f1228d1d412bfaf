#!/usr/bin/env node
// JavaScript, because in a fresh clone this runs before there is anything to run TypeScript with.
import path from 'node:path';
import { installMissing } from './install.js';

const root = path.resolve(import.meta.dirname, '..');
installMissing(root);

const { register } = await import('tsx/esm/api');
register({ tsconfig: path.join(root, 'tsconfig.json') });
await import('./main');
