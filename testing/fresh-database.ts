import { randomUUID } from 'node:crypto';
import postgres from 'postgres';
import { afterAll, beforeEach, inject, onTestFinished } from 'vitest';
import { connect, disconnect } from '@/db/client';
import { statements } from './statements';

const admin = postgres(inject('serverUrl'), { max: 1 });

// Every database test starts with an empty shop of its own.
beforeEach(async () => {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await admin`create database ${admin(name)} template empty_shop strategy file_copy`;
  process.env.DATABASE_URL = new URL(`/${name}`, inject('serverUrl')).href;
  connect(process.env.DATABASE_URL, { onStatement: (statement) => statements.push(statement) });
  // This runs after any clearing up that the test itself asks for.
  onTestFinished(async () => {
    await disconnect();
    await admin`drop database ${admin(name)} with (force)`;
  });
});

afterAll(() => admin.end());
