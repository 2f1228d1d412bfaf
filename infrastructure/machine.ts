import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import path from 'node:path';

function read(...parts: string[]): string {
  try {
    return readFileSync(path.join(...parts), 'utf8').trim();
  } catch {
    return '';
  }
}

/** The cores' worth of time that a container or a systemd unit allows. Node 20 takes no account of it. */
export function cpuQuota(root = '/'): number {
  const groups = path.join(root, 'sys/fs/cgroup');
  const [, ownGroup = ''] = /^0::(.*)$/m.exec(read(root, 'proc/self/cgroup')) ?? [];
  const names = ownGroup.split('/');
  // In version 2 of control groups, the quota of every group above ours applies too.
  const quotas = names.map((_, depth) => read(groups, ...names.slice(0, depth + 1), 'cpu.max').split(' '));
  quotas.push([read(groups, 'cpu/cpu.cfs_quota_us'), read(groups, 'cpu/cpu.cfs_period_us')]);
  return Math.min(
    ...quotas.map(([time, period]) => Number(time) / Number(period)).filter((cores) => cores > 0),
  );
}

/** What this process may use of its machine. */
export function machineLimits(): { cores: number; memoryMb: number } {
  return {
    cores: Math.min(availableParallelism(), cpuQuota()),
    memoryMb: Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20,
  };
}
