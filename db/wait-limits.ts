import type postgres from 'postgres';
import { Busy } from '@/domain/shared/busy';

// Requests that wait for a lock must not take every connection. So a request first waits only briefly. If the lock is
// still held, its work is rolled back, and it joins a queue in memory. Only the head of that queue holds a connection.

/** How long a request may wait for each thing, in milliseconds. */
export interface WaitLimits {
  /** For a lock, before it gives up its connection and queues. */
  firstTry: number;
  /** For a lock, in the queue. */
  lock: number;
  statement: number;
  connection: number;
}

export const WAIT_LIMITS: WaitLimits = { firstTry: 200, lock: 5_000, statement: 30_000, connection: 10_000 };

const LOCK_TIMEOUT = '55P03';
const REASONS = new Map([
  [LOCK_TIMEOUT, 'waited too long for a lock'],
  ['57014', 'ran for too long'],
  ['QUEUE_TIMEOUT', 'waited too long for a connection'],
]);

interface DriverError extends Error {
  code?: string;
  query?: string;
}

/** Drizzle wraps the driver's errors in its own. */
function driverError(error: unknown): DriverError | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error ? (error as DriverError) : driverError(error.cause);
}

function throwAsBusy(error: unknown): never {
  const reason = REASONS.get(driverError(error)?.code ?? '');
  if (!reason) throw error;
  const busy = new Busy(`A database statement ${reason}.`);
  console.warn(busy.message);
  throw busy;
}

/** The driver's options for a pool with these limits. A pooler refuses settings that are sent on connecting. */
export function limitOptions(limits: WaitLimits, isPooled: boolean): postgres.Options<never> {
  return {
    queue_timeout: limits.connection / 1_000,
    connection: isPooled ? {} : { lock_timeout: limits.firstTry, statement_timeout: limits.statement },
  };
}

/** Makes a function that runs work once all earlier work of the same name has ended. */
function createQueues(): <T>(name: string, work: () => Promise<T>) => Promise<T> {
  const tails = new Map<string, Promise<unknown>>();
  return (name, work) => {
    const turn = (tails.get(name) ?? Promise.resolve()).then(work);
    const leave = (): unknown => tails.get(name) === tail && tails.delete(name);
    const tail: Promise<unknown> = turn.then(leave, leave);
    tails.set(name, tail);
    return turn;
  };
}

/** Wraps a pool that was opened with `limitOptions`. The wrapper has only the members that Drizzle uses. */
export function withWaitLimits(client: postgres.Sql, limits: WaitLimits, isPooled: boolean): postgres.Sql {
  type Work = (session: postgres.Sql) => unknown;
  const inTurn = createQueues();

  function begin(work: Work, lockMs?: number): Promise<unknown> {
    return client.begin(async (tx) => {
      // Unlike a `select`, this leaves the transaction free to choose its isolation level.
      if (lockMs)
        await tx.unsafe(
          `set local lock_timeout = ${lockMs}; set local statement_timeout = ${limits.statement}`,
        );
      return work(tx as unknown as postgres.Sql);
    });
  }

  /** A batch is one transaction, so a pooler sends the limits and the statement to the same server connection. */
  async function sendWithLimits(statement: postgres.PendingQuery<postgres.Row[]>): Promise<unknown> {
    const setLimits = client.unsafe(`select set_config('lock_timeout', '${limits.firstTry}', true),
      set_config('statement_timeout', '${limits.statement}', true)`);
    return (await client.batch([setLimits, statement]))[1];
  }

  function tryAgain(error: unknown, work: Work): Promise<unknown> {
    const { code, query = '' } = driverError(error) ?? {};
    if (code !== LOCK_TIMEOUT) throwAsBusy(error);
    const deadline = performance.now() + limits.lock;
    // Each statement has its own queue, so that a checkout does not wait behind staff who are waiting for an import.
    return inTurn(query, () => begin(work, Math.max(1, Math.round(deadline - performance.now())))).catch(
      throwAsBusy,
    );
  }

  function send(build: (session: postgres.Sql) => postgres.PendingQuery<postgres.Row[]>): Promise<unknown> {
    const firstTry = isPooled ? sendWithLimits(build(client)) : build(client);
    return firstTry.catch((error: unknown) => tryAgain(error, build));
  }

  const wrapper = {
    options: client.options,
    begin: (work: Work) =>
      begin(work, isPooled ? limits.firstTry : undefined).catch((error: unknown) => tryAgain(error, work)),
    // Like the driver's own statement, this one is not sent until it is awaited or asked for its values.
    unsafe: (...statement: Parameters<postgres.Sql['unsafe']>) => ({
      then: (...handlers: Parameters<Promise<unknown>['then']>) =>
        send((session) => session.unsafe(...statement)).then(...handlers),
      values: () => send((session) => session.unsafe(...statement).values() as never),
    }),
  };
  return wrapper as unknown as postgres.Sql;
}
