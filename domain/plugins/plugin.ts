import type { z } from 'zod';

export type PluginKind = 'payment' | 'delivery' | 'tax' | 'event';

/** What every kind of plug-in has. docs/developer/plugins.md is the guide to writing one. */
export interface Plugin<Settings = unknown> {
  /** Its name in the database and the API, such as `pay-on-collection`. It must never change. */
  code: string;
  name: string;
  /** What it does, for the owner. */
  description?: string;
  /** A `z.object()`, from which /admin makes a form. */
  settings?: z.ZodType<Settings>;
  /** How long the shop waits for each call, if not the usual time for its kind. */
  timeoutMs?: number;
}

/** The last argument of a plug-in's functions. */
export interface Call<Settings> {
  settings: Settings;
  /** Aborts when the shop stops waiting. Pass it to `fetch`. */
  signal: AbortSignal;
}

export type Awaitable<T> = T | Promise<T>;
