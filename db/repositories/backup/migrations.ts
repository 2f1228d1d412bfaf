import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator';

export type Migration = MigrationMeta;

export function readMigrations(migrationsFolder: string): Migration[] {
  return readMigrationFiles({ migrationsFolder });
}

/** Anything that the migrations did not create is not the shop's, so backups neither copy nor drop it. */
export function namesCreatedBy(migrations: Migration[], kind: 'TABLE' | 'SEQUENCE' | 'FUNCTION'): string[] {
  const pattern = new RegExp(`CREATE (?:OR REPLACE )?${kind} (?:"public"\\.)?"?(\\w+)`, 'g');
  const text = migrations.flatMap(({ sql }) => sql).join('\n');
  return [...new Set([...text.matchAll(pattern)].map(([, name = '']) => name))];
}
