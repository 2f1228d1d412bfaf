/** Rows on a page of any admin list. */
export const ROWS = 50;
