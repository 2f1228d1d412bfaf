import type { Snapshot } from '../metrics/snapshots';

/** What a worker is started to do. It is passed as JSON in BESPOKE_WORKER. */
export type Assignment = ({ role: 'web'; poolSize: number } | { role: 'jobs' }) & { embeddedUrl?: string };

/** What the supervisor and its workers say to each other. A question and its answer share an id. */
export type Message =
  | { type: 'ready' }
  | { type: 'failed'; reason: string }
  | { type: 'ask-metrics'; id: string }
  | { type: 'metrics'; id: string; snapshots: Snapshot[] };

/** One end of the channel between the supervisor and a worker. */
export interface Channel {
  send?(message: Message, callback: (error: Error | null) => void): unknown;
  on(event: 'message', listener: (message: Message) => void): unknown;
  off(event: 'message', listener: (message: Message) => void): unknown;
}

/** Resolves once the message is sent, or cannot be because the other process has gone. */
export function tell(channel: Channel, message: Message): Promise<unknown> {
  return new Promise((resolve) => channel.send?.(message, resolve));
}
