import { readMigrationFiles, type MigrationMeta } from 'drizzle-orm/migrator';

export type Migration = MigrationMeta;

export function readMigrations(migrationsFolder: string): Migration[] {
  return readMigrationFiles({ migrationsFolder });
}

/** What the migrations make. Anything else in the database is not the shop's, and is neither copied nor dropped. */
export function namesCreatedBy(migrations: Migration[], kind: 'TABLE' | 'SEQUENCE' | 'FUNCTION'): string[] {
  const pattern = new RegExp(`CREATE (?:OR REPLACE )?${kind} (?:"public"\\.)?"?(\\w+)`, 'g');
  const text = migrations.flatMap(({ sql }) => sql).join('\n');
  return [...new Set([...text.matchAll(pattern)].map(([, name = '']) => name))];
}
