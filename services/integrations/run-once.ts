import { setTimeout as sleep } from 'node:timers/promises';
import {
  claimRequest,
  findRequest,
  finishRequest,
  releaseRequest,
  type KeyedRequest,
} from '@/db/repositories/integrations/idempotency-keys';
import { onEachCommit } from '@/db/transaction';
import { isBusy } from '@/domain/shared/busy';
import { fail, ok, type Result } from '@/domain/shared/result';
import { seal, unseal } from '@/infrastructure/seal';

/** How long after a request began its repeats wait for its answer. */
const PATIENCE_MS = 30_000;
const LONGEST_PAUSE_MS = 500;

const REUSED = fail('idempotency-key-reused', 'That Idempotency-Key has been used for a different request.');
const UNANSWERED = fail(
  'conflict',
  'A request with that Idempotency-Key was begun, but its answer is not available. It will not be repeated. Read what it was to change before you use a new key.',
);

interface Options<Answer> {
  /** The records that an answer shows, by which erasure finds it. */
  about?(answer: Answer): string[];
  onReplay?(): void;
}

/** The key is released only when it is certain that nothing was changed. */
async function runClaimed<Answer>(
  request: KeyedRequest,
  work: () => Promise<Result<Answer>>,
  { about }: Options<Answer>,
): Promise<Result<Answer>> {
  let hasCommitted = false;
  const result = await onEachCommit(() => (hasCommitted = true), work).catch(async (error: unknown) => {
    await (isBusy(error) && !hasCommitted ? releaseRequest(request) : finishRequest(request));
    throw error;
  });
  if (!result.ok) await releaseRequest(request);
  else
    await finishRequest(request, {
      answer: seal(JSON.stringify(result.value)),
      about: about?.(result.value) ?? [],
    });
  return result;
}

/**
 * Runs work at most once for a request's key, in any number of processes, and gives repeats the same answer. The key is
 * claimed before the work begins, since the work may call a payment provider between its transactions. So if its
 * process dies, repeats are refused. Work that is refused has changed nothing, and its key may be used again.
 */
export async function runOnce<Answer>(
  request: KeyedRequest,
  work: () => Promise<Result<Answer>>,
  options: Options<Answer> = {},
): Promise<Result<Answer>> {
  for (let pause = 10; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    if (await claimRequest(request)) return runClaimed(request, work, options);
    const first = await findRequest(request);
    if (!first) continue;
    if (first.requestHash !== request.requestHash) return REUSED;
    const answer = first.answer && unseal(first.answer);
    if (answer) {
      options.onReplay?.();
      return ok(JSON.parse(answer));
    }
    if (first.state !== 'running' || Date.now() - first.createdAt.getTime() > PATIENCE_MS) return UNANSWERED;
    await sleep(pause);
  }
}
