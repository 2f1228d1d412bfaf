import { quote } from '../../validation/refuse';

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const MAX_DEPTH = 64;

export class JsonFault extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Finds the first syntax error. `JSON.parse` often gives no position for one, and when a field is given twice it
 * silently keeps the last.
 */
export function findJsonFault(text: string): Pick<JsonFault, 'offset' | 'message'> | undefined {
  const scanner = new JsonScanner([text]);
  try {
    scanner.value(0);
    scanner.end();
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    return { offset: error.offset, message: error.message };
  }
}

/**
 * Each method consumes the part of JSON that it is named after, or throws a `JsonFault`. The text may come in pieces,
 * if no piece ends inside a literal or an escape.
 */
export class JsonScanner {
  private readonly pieces: Iterator<string>;
  private piece = '';
  private pieceStart = 0;
  private index = 0;
  /** What `cut` has yet to return is this text from earlier pieces, and then the current piece from `cutIndex`. */
  private uncut = '';
  private cutIndex = 0;

  constructor(pieces: Iterable<string>) {
    this.pieces = pieces[Symbol.iterator]();
  }

  /** Returns the text that was consumed since the last call, and forgets it. */
  cut(): string {
    const text = this.uncut + this.piece.slice(this.cutIndex, this.index);
    this.uncut = '';
    this.cutIndex = this.index;
    return text;
  }

  value(depth: number): void {
    if (depth > MAX_DEPTH) throw this.fault('This is nested too deeply to be a catalogue');
    if (this.take('[')) for (const _item of this.items(']')) this.value(depth + 1);
    else if (this.take('{')) for (const _name of this.fields()) this.value(depth + 1);
    else if (this.peek() === '"') this.string();
    else if (!this.skip(LITERAL)) throw this.expected('a value');
  }

  /** After an opening bracket, yields before each item, for the caller to consume it. */
  *items(close: string): Generator<undefined> {
    if (this.take(close)) return;
    for (;;) {
      yield;
      if (this.take(close)) return;
      const comma = this.offset;
      if (!this.take(',')) throw this.expected(`a comma or ${close}`);
      if (this.peek() === close) throw new JsonFault(comma, `JSON allows no comma before ${close}`);
    }
  }

  /** After an opening brace, yields each name as it is written, for the caller to consume its value. */
  *fields(): Generator<string> {
    const taken = new Set<string>();
    for (const _field of this.items('}')) {
      if (this.peek() !== '"') throw this.expected('a field name in straight double quotes');
      const { offset } = this;
      const name = this.string();
      if (taken.has(name)) throw new JsonFault(offset, `The field ${quote(name)} is given twice`);
      taken.add(name);
      if (!this.take(':')) throw this.expected('a colon');
      yield name;
    }
  }

  end(): void {
    if (this.peek() !== undefined) throw this.expected('the end of the file');
  }

  take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.index += 1;
    return found;
  }

  private get offset(): number {
    return this.pieceStart + this.index;
  }

  private string(): string {
    let written = '';
    this.index += 1;
    do {
      const start = this.index;
      do this.skip(PLAIN_TEXT);
      while (this.skip(ESCAPE));
      written += this.piece.slice(start, this.index);
    } while (this.nextPiece());

    const stop = this.piece[this.index];
    if (stop === '\\') throw this.fault('Write a backslash in text as \\\\');
    if (stop !== '"')
      throw this.fault('A closing quote is missing, or a line break or tab is not written as \\n or \\t');
    this.index += 1;
    return written;
  }

  /** Moves on if the current piece is used up and there is another. */
  private nextPiece(): boolean {
    if (this.index < this.piece.length) return false;
    const next = this.pieces.next();
    if (next.done) return false;
    this.uncut = this.cut();
    this.pieceStart += this.piece.length;
    this.piece = next.value;
    this.index = 0;
    this.cutIndex = 0;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    const found = pattern.test(this.piece);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private peek(): string | undefined {
    do this.skip(SPACE);
    while (this.nextPiece());
    return this.piece[this.index];
  }

  private expected(what: string): JsonFault {
    const next = this.peek();
    if (next === undefined) return this.fault(`Expected ${what}, but the file ends here`);
    if (next === '/') return this.fault('JSON allows no comments');
    const found = /\s/.test(next)
      ? 'a special space, such as a no-break space'
      : next.replace(/\p{C}/u, 'a hidden character');
    return this.fault(`Expected ${what}, but found ${found}`);
  }

  private fault(message: string): JsonFault {
    return new JsonFault(this.offset, message);
  }
}
