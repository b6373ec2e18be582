import { invalidCharacter, malformed } from '@x/internal';

const SPACE = /[\s\u200b]+/y;
const LINE_COMMENT = /(?:\/\/|#).*/y;

/** A position in source text, which always rests after any whitespace and comments. */
export class Scanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
    this.moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  moveTo(offset: number): void {
    for (this.at = offset; ; ) {
      const skipped = this.peek(SPACE) ?? this.peek(LINE_COMMENT);
      if (skipped) this.at += skipped[0].length;
      else if (this.text.startsWith('/*', this.at)) this.skipBlockComment();
      else return;
    }
  }

  /** Tries a sticky pattern here. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.moveTo(this.at + match[0].length);
    return match;
  }

  takeText(wanted: string): boolean {
    const isHere = this.text.startsWith(wanted, this.at);
    if (isHere) this.moveTo(this.at + wanted.length);
    return isHere;
  }

  expect(wanted: string): void {
    if (!this.takeText(wanted)) throw this.fault(`expected "${wanted}"`);
  }

  /** The error for whatever stands here. */
  fault(mend: string): SyntaxError {
    if (this.isAtEnd) return malformed('TRUNCATED', this.at, 'Unfinished literal', mend);
    if (this.peek(/\.\.\.|…/y)) {
      const whole = 'the printer left bytes out, so print the array as hex';
      return malformed('TRUNCATED', this.at, 'Shortened output', whole);
    }
    const point = this.text.codePointAt(this.at) as number;
    return invalidCharacter(point, this.at, this.peek(/[‘’“”]/y) ? 'use straight quotes' : mend);
  }

  private skipBlockComment(): void {
    const end = this.text.indexOf('*/', this.at + 2);
    if (end < 0) throw malformed('TRUNCATED', this.at, 'Unfinished comment', 'close it with */');
    this.at = end + 2;
  }
}
