import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  schema: ['./db/schema/*.ts', './db/content-types/*.ts'],
  out: './drizzle',
  casing: 'snake_case',
});
