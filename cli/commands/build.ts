import { Command } from 'commander';
import { buildIfStale } from '../build';

export const buildCommand = new Command('build')
  .description('Build the pages now, as `start` otherwise would. It needs no database.')
  .action(buildIfStale);
