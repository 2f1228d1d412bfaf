import type { PublishedType } from './event';

/** An event as a plug-in's handler is given it. A webhook's body is the same, with the id in a header. */
export interface EventMessage {
  /** The same on every attempt, so that a handler can recognise a repeat. */
  id: string;
  type: PublishedType;
  /** When it happened, in ISO 8601. */
  timestamp: string;
  data: Record<string, unknown>;
}

/** Code that is given events once they have committed. If it throws or takes too long, it is given the event again later. */
export interface EventHandler {
  code: string;
  events: readonly PublishedType[];
  handle(message: EventMessage, options: { signal: AbortSignal }): unknown;
}
