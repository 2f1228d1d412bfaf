import { quote } from '../../validation/refuse';

export interface JsonFault {
  offset: number;
  message: string;
}

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const MAX_DEPTH = 64;

/**
 * Finds the first syntax error. `JSON.parse` often gives no position for one, and when a field is given twice it
 * silently keeps the last.
 */
export function findJsonFault(text: string): JsonFault | undefined {
  return new Scanner(text).document();
}

/** Each method consumes the piece of JSON that it is named after, or stops at a fault and returns it. */
class Scanner {
  private offset = 0;

  constructor(private readonly text: string) {}

  document(): JsonFault | undefined {
    return this.value(0) ?? (this.peek() === undefined ? undefined : this.expected('the end of the file'));
  }

  private value(depth: number): JsonFault | undefined {
    if (depth > MAX_DEPTH) return this.fault('This is nested too deeply to be a catalogue');
    if (this.take('[')) return this.items(']', () => this.value(depth + 1));
    if (this.take('{')) {
      const names = new Set<string>();
      return this.items('}', () => this.name(names) ?? this.value(depth + 1));
    }
    if (this.peek() === '"') return this.string();
    return this.skip(LITERAL) ? undefined : this.expected('a value');
  }

  private items(close: string, item: () => JsonFault | undefined): JsonFault | undefined {
    if (this.take(close)) return undefined;
    for (;;) {
      const fault = item();
      if (fault || this.take(close)) return fault;
      const comma = this.offset;
      if (!this.take(',')) return this.expected(`a comma or ${close}`);
      if (this.peek() === close) return { offset: comma, message: `JSON allows no comma before ${close}` };
    }
  }

  private name(taken: Set<string>): JsonFault | undefined {
    if (this.peek() !== '"') return this.expected('a field name in straight double quotes');
    const offset = this.offset;
    const fault = this.string();
    if (fault) return fault;
    const name = this.text.slice(offset + 1, this.offset - 1);
    if (taken.has(name)) return { offset, message: `The field ${quote(name)} is given twice` };
    taken.add(name);
    return this.take(':') ? undefined : this.expected('a colon');
  }

  private string(): JsonFault | undefined {
    this.offset += 1;
    do this.skip(PLAIN_TEXT);
    while (this.skip(ESCAPE));

    const stop = this.text[this.offset];
    if (stop === '\\') return this.fault('Write a backslash in text as \\\\');
    if (stop !== '"')
      return this.fault('A closing quote is missing, or a line break or tab is not written as \\n or \\t');
    this.offset += 1;
    return undefined;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const found = pattern.test(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  private peek(): string | undefined {
    this.skip(SPACE);
    return this.text[this.offset];
  }

  private take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.offset += 1;
    return found;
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
    return { offset: this.offset, message };
  }
}
