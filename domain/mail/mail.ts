/** A message in plain words. Its HTML and text parts are both made from this when it is sent. */
export interface Mail {
  to: string;
  subject: string;
  blocks: (string | { heading: string; lines: string[] })[];
  /** A link to a path on this site. */
  action?: { label: string; path: string };
}
