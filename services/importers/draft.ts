/** What a format's reader makes of a file, before the checks that all formats share. */
export interface Draft {
  data: unknown;
  warnings: string[];
}
