import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startFakeBucket } from '@/testing/fake-bucket';
import { deleteFile, getFile, listFiles, putFile } from './storage';

test.each(['a folder', 'a bucket'])('%s keeps, lists and deletes files', async (store) => {
  const [bucket, folder] = [await startFakeBucket(), mkdtempSync(path.join(tmpdir(), 'bespoke-test-'))];
  onTestFinished(() => {
    bucket.stop();
    rmSync(folder, { recursive: true });
  });
  const chosen = store === 'a bucket' ? bucket.env : { S3_BUCKET: '', S3_ENDPOINT: '' };
  for (const [name, value] of Object.entries({ ...chosen, DATA_DIR: folder })) vi.stubEnv(name, value);

  for (const key of ['uploads/a.full', 'uploads/b.full', 'uploads/c.full', 'media/d'])
    await putFile(key, Buffer.from([0, 255]));
  for (const key of ['uploads/b.full', 'uploads/never']) await deleteFile(key);
  expect([await getFile('media/d'), await getFile('uploads/b.full')]).toEqual([
    Buffer.from([0, 255]),
    undefined,
  ]);
  expect(await listFiles()).toEqual(['uploads/a.full', 'uploads/c.full', 'media/d']);
  expect(bucket.objects.size).toBe(store === 'a bucket' ? 3 : 0);
});
