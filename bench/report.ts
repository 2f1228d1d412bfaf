import { execFileSync } from 'node:child_process';
import type { TestShop } from '@/e2e/support/test-shop';

export function printRow(name: string, ...cells: (string | number)[]): void {
  console.log(name.padEnd(48) + cells.map((cell) => String(cell).padStart(11)).join(''));
}

export async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1_000;
}

export async function timed(name: string, work: () => Promise<unknown>): Promise<void> {
  console.log(`${name}: ${(await secondsFor(work)).toFixed(2)} s`);
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** The memory of the shop's own process and its workers, without PostgreSQL's. */
export function memoryOf({ pid }: TestShop): string {
  const processes = execFileSync('ps', ['-o', 'rss=,comm=', '-p', `${pid}`, '--ppid', `${pid}`], {
    encoding: 'utf8',
  });
  const own = processes.split('\n').filter((line) => line && !line.includes('postgres'));
  return `${Math.round(own.reduce((sum, line) => sum + parseInt(line), 0) / 1_024)} MB`;
}
