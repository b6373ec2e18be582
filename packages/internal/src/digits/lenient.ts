import { allocate, type Bytes } from '../bytes.ts';
import { codeAt, cut, type Encoded } from '../encoded.ts';
import { invalidCharacter, malformed, type XbError } from '../errors.ts';
import { WINDOW } from '../window-layout.ts';
import { dropSpaces, isSpace } from './spaces.ts';
import { type DigitTable, PAD } from './table.ts';

interface Rules {
  /** Whether a character that is no digit, padding or whitespace is skipped. */
  skips(code: number): boolean;
  /** Whether more digits may follow padding. */
  concatenated: boolean;
  /** Takes the fault of a last digit that completes no byte. If it returns, the digit is dropped. */
  onLeftover?(fault: XbError): void;
  /** The fast path: decodes whole blocks of bare digits, or returns false. */
  decodeBlocks(digits: Uint8Array, target: Uint8Array): boolean;
}

/** Characters from which dropping the whitespace first beats reading one at a time. */
const BULK_FROM = 256;

/** Reads base64 or base32 with whitespace anywhere, spare bits set, and padding whole or absent. */
export class LenientDecoder {
  private readonly table: DigitTable;
  private readonly rules: Rules;
  private output = new Uint8Array(0);
  private written = 0;
  /** Digits and padding in the current block. */
  private filled = 0;
  private padded = false;
  private pending = 0;
  private lastAt = 0;

  constructor(table: DigitTable, rules: Rules) {
    this.table = table;
    this.rules = rules;
  }

  /** `start` is the chunk's offset in the stream. */
  write(chunk: Encoded, start: number): Bytes {
    const room = Math.ceil((chunk.length * this.table.bits) / 8);
    if (this.output.length < room) this.output = allocate(room);
    this.written = 0;
    let retryAt = 0;
    for (let at = 0; at < chunk.length; ) {
      const isAligned = this.filled === 0 && !this.padded;
      if (KERNELS && isAligned && at >= retryAt && chunk.length - at >= BULK_FROM) {
        const consumed = this.readBulk(cut(chunk, at, at + WINDOW));
        if (consumed < BULK_FROM) retryAt = at + WINDOW;
        at += consumed;
      } else {
        this.read(codeAt(chunk, at), start + at++);
      }
    }
    const bytes = allocate(this.written);
    bytes.set(this.output.subarray(0, this.written));
    return bytes;
  }

  /** Throws if the input stopped within a byte, or within its padding. */
  end(): void {
    if (this.padded && this.filled > 0) {
      throw malformed(
        'INVALID_PADDING',
        'missing-padding',
        this.lastAt + 1,
        'add "=", or remove all padding',
      );
    }
    if (this.endsOnByte()) return;
    this.leaveOver(
      malformed('INVALID_LENGTH', 'leftover-digit', this.lastAt, 'the text is cut short'),
    );
  }

  private leaveOver(fault: XbError): void {
    if (!this.rules.onLeftover) throw fault;
    this.rules.onLeftover(fault);
  }

  private endsOnByte(): boolean {
    return (this.filled * this.table.bits) % 8 < this.table.bits;
  }

  /** Decodes the whole blocks of a window, and returns how much of it they took. */
  private readBulk(window: Encoded): number {
    const digits = dropSpaces(window);
    if (!digits) return 0;
    const { bits, block } = this.table;
    // The last block may be padded, so the careful path always gets it.
    const whole = Math.max(0, Math.ceil(digits.length / block) - 1) * block;
    if (!this.rules.decodeBlocks(digits.subarray(0, whole), this.output.subarray(this.written))) {
      return 0;
    }
    this.written += (whole * bits) / 8;
    let end = window.length;
    // Step back over the digits that were left, and the spaces among them.
    for (let left = digits.length - whole; left > 0; end--) {
      if (!isSpace(codeAt(window, end - 1))) left--;
    }
    return end;
  }

  private read(code: number, offset: number): void {
    const { bits, block, values, advice } = this.table;
    const value = code < 128 ? values[code] : -1;
    if (value >= 0) {
      if (this.padded && (this.filled > 0 || !this.rules.concatenated)) {
        throw malformed(
          'INVALID_PADDING',
          'digit-after-padding',
          offset,
          'two values may have been joined',
        );
      }
      this.padded = false;
      this.pending = (this.pending << bits) | value;
      const spare = ((this.filled * bits) % 8) + bits - 8;
      if (spare >= 0) this.output[this.written++] = this.pending >> spare;
    } else if (code === PAD) {
      if (this.filled === 0 || !(this.padded || this.endsOnByte())) {
        const fault = malformed(
          'INVALID_PADDING',
          'unexpected-padding',
          offset,
          'look for a lost digit',
        );
        if (this.filled === 0) throw fault;
        this.leaveOver(fault);
      }
      this.padded = true;
    } else if (isSpace(code) || this.rules.skips(code)) {
      return;
    } else {
      throw invalidCharacter(code, offset, advice);
    }
    this.filled = (this.filled + 1) % block;
    this.lastAt = offset;
  }
}
