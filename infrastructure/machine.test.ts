import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cpuQuota } from './machine';

test.each([
  ['no control groups', '', {}, Infinity],
  ['no limit', '0::/', { 'cpu.max': 'max 100000' }, Infinity],
  ['a container', '0::/', { 'cpu.max': '150000 100000' }, 1.5],
  ['a unit in a slice', '0::/a/b', { 'a/cpu.max': '200000 100000', 'a/b/cpu.max': 'max 100000' }, 2],
  ['version 1', '2:cpu:/', { 'cpu/cpu.cfs_quota_us': '300000', 'cpu/cpu.cfs_period_us': '100000' }, 3],
  [
    'version 1 with no limit',
    '',
    { 'cpu/cpu.cfs_quota_us': '-1', 'cpu/cpu.cfs_period_us': '100000' },
    Infinity,
  ],
])('the CPU quota is read with %s', (_, group, files, cores) => {
  const root = mkdtempSync(path.join(tmpdir(), 'bespoke-machine-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), `${text}\n`);
  };
  write('proc/self/cgroup', group);
  for (const [name, text] of Object.entries(files)) write(`sys/fs/cgroup/${name}`, text);
  expect(cpuQuota(root)).toBe(cores);
});
