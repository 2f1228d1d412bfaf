import { z } from 'zod';
import { saveFault } from '@/db/repositories/plugins/plugin-settings';
import type { Call, PluginKind } from '@/domain/plugins/plugin';
import { secretsOf, type SetUp } from './set-up';

/** A shopper waits for the first three. The deliveries of events give a handler 15 seconds. */
const TIMEOUT_MS: Record<PluginKind, number> = {
  delivery: 5_000,
  tax: 5_000,
  payment: 10_000,
  event: 14_000,
};

/** A plug-in threw, hung or answered nonsense. It has been logged, and its message is safe to show to staff. */
export class PluginFault extends Error {}

type Attempt<T> = { value: T } | { fault: string; detail?: string };

async function attempt<T>(
  { plugin, stored, settings }: SetUp,
  answer: z.ZodType<T>,
  work: (call: Call<unknown>) => unknown,
): Promise<Attempt<T>> {
  const timeoutMs = plugin.timeoutMs ?? TIMEOUT_MS[stored.kind];
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(), timeoutMs);
  const late = new Promise<never>((_resolve, reject) => signal.addEventListener('abort', reject));
  try {
    const parsed = answer.safeParse(await Promise.race([work({ settings, signal }), late]));
    if (parsed.success) return { value: parsed.data };
    return { fault: 'gave an answer that is not valid', detail: z.prettifyError(parsed.error) };
  } catch (error) {
    if (signal.aborted) return { fault: `did not answer within ${timeoutMs / 1_000} s` };
    return { fault: 'threw an error', detail: error instanceof Error ? error.stack : String(error) };
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Every call to a plug-in goes through here, and never from inside a transaction. It returns an answer that fits the
 * schema, or throws a `PluginFault`. The owner sees the fault in /admin until a later call succeeds.
 */
export async function callPlugin<T>(
  setUp: SetUp,
  answer: z.ZodType<T>,
  work: (call: Call<unknown>) => unknown,
): Promise<T> {
  const { plugin, stored } = setUp;
  const outcome = await attempt(setUp, answer, work);
  if ('value' in outcome) {
    if (stored.fault) await saveFault(stored.id, null);
    return outcome.value;
  }
  const message = `The plug-in “${plugin.name}” ${outcome.fault}.`;
  const detail = Object.values(secretsOf(stored)).reduce<string>(
    (text, secret) => text.replaceAll(String(secret), '[secret]'),
    outcome.detail ?? '',
  );
  console.error(`${message}\n${detail}`.trim());
  await saveFault(stored.id, outcome.fault);
  throw new PluginFault(message);
}

/** Pass this to `catch` where the shop can go on without a plug-in's answer. */
export function ignoreFault(error: unknown): undefined {
  if (!(error instanceof PluginFault)) throw error;
  return undefined;
}
