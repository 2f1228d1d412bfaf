export function runKey(id: string, part: 'file' | 'report'): string {
  return `imports/${id}.${part}`;
}
