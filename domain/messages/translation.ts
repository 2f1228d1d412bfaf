/** Every message of a source file, in another language. */
export type Translation<Source> = { [Section in keyof Source]: Record<keyof Source[Section], string> };

/** Only the messages of a source file that differ, for another kind of English. */
export type Differences<Source> = {
  [Section in keyof Source]?: Partial<Record<keyof Source[Section], string>>;
};
