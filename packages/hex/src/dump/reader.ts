import { malformed, tooLarge } from '@x/internal';
import { addressValue, likelyRadixes } from './addresses.ts';
import { type Codes, readLine } from './lines.ts';
import type { Output } from './output.ts';
import { type Row, readRow } from './row.ts';
import { readByTemplate, type Template, templateOf } from './template.ts';

export interface ReaderSettings {
  fillsGaps: boolean;
  offset: number | 'first';
  maxFill: number;
}

const EXCERPT = "for an excerpt, use the option offset: 'first'";

/** Reads a dump's lines in turn, and checks that each row starts where the last one ended. */
export class DumpReader {
  private readonly settings: ReaderSettings;
  private readonly output: Output;
  private radixes: number[] = [];
  /** The last row that was read in full, and the shape that later ones may share with it. */
  private above?: Row;
  private template?: Template;
  /** The last row's offset and bytes, and room for the next. */
  private address = '';
  private row = new Uint8Array(0);
  private spare = new Uint8Array(0);
  /** The offset of the next byte, once the radix is settled. */
  private next = Number.NaN;
  /** Where a `*` stands that no offset has followed yet. */
  private starAt = -1;
  private filled = 0;

  constructor(settings: ReaderSettings, output: Output) {
    this.settings = settings;
    this.output = output;
  }

  read(codes: Codes, from: number, to: number, start: number): void {
    const { template, spare } = this;
    const isLike = template?.length === to - from && this.starAt < 0;
    if (isLike && readByTemplate(template, codes, from, this.radixes[0], spare) === this.next) {
      this.output.addRow(spare);
      this.next += spare.length;
      this.spare = this.row;
      this.row = spare;
    } else {
      this.readInFull(codes.subarray(from, to), start);
    }
  }

  end(): void {
    if (this.starAt < 0) return;
    const mend = 'the dump is cut short, so the count of repeats is lost';
    throw malformed('TRUNCATED', this.starAt, 'No offset after "*"', mend);
  }

  private readInFull(codes: Codes, start: number): void {
    const line = readLine(codes, start);
    const content = line.text.trim();
    if (content === '') return;
    if (content === '*') {
      this.starAt = line.offsetOf(line.text.indexOf('*'));
      if (this.row.length > 0) return;
      throw malformed('INVALID_SEQUENCE', this.starAt, 'No row before "*"', 'a line is missing');
    }
    const row = readRow(line, this.above);
    this.moveTo(row, line.offsetOf(row.addressAt));
    this.address = row.address;
    this.row = Uint8Array.from(row.bytes);
    this.spare = new Uint8Array(this.row.length);
    this.output.addRow(this.row);
    this.starAt = -1;
    const isSettled = this.radixes.length === 1;
    if (isSettled) this.next = addressValue(row.address, this.radixes[0]) + this.row.length;
    this.template = isSettled && row.bytes.length > 0 ? templateOf(row, codes) : undefined;
    if (row.bytes.length > 0) this.above = row;
  }

  /** The bytes between the last row and one at `address`, if offsets are in this radix. */
  private distanceTo(address: string, radix: number): number {
    const next = Number.isNaN(this.next)
      ? addressValue(this.address, radix) + this.row.length
      : this.next;
    return addressValue(address, radix) - next;
  }

  private moveTo(row: Row, at: number): void {
    const { address } = row;
    const { offset } = this.settings;
    const isFirst = this.radixes.length === 0;
    const possible = (isFirst ? likelyRadixes(row) : this.radixes).filter(
      (radix) => addressValue(address, radix) >= 0,
    );
    if (possible.length === 0) {
      const mend = 'the offsets above are not in hex';
      throw malformed('INVALID_SEQUENCE', at, `The row ${address}`, mend);
    }
    const step = this.starAt < 0 ? 0 : this.row.length;
    const distanceIn = (radix: number): number => {
      if (!isFirst) return this.distanceTo(address, radix);
      return offset === 'first' ? 0 : addressValue(address, radix) - offset;
    };
    const fitting = possible.filter((radix) => {
      const distance = distanceIn(radix);
      return distance === 0 || (distance > 0 && distance % step === 0);
    });
    const [radix] = fitting.length > 0 ? fitting : possible;
    const distance = distanceIn(radix);
    // Once bytes rest on a radix, the rest of the dump has to agree with it.
    this.radixes = distance === 0 ? fitting : [radix];
    if (distance !== 0) this.fill(distance, address, at, isFirst);
  }

  private fill(length: number, address: string, at: number, isFirst: boolean): void {
    const { fillsGaps, maxFill } = this.settings;
    const isRepeat = this.starAt >= 0;
    const refuse = (found: string, mend: string): SyntaxError =>
      malformed('INVALID_SEQUENCE', at, `The row ${address} ${found}`, mend);
    if (length < 0) {
      const mend = isFirst ? 'ask for a lower offset' : 'give one dump, with its rows in order';
      throw refuse(`goes back ${-length} bytes`, mend);
    }
    if (!isRepeat && !fillsGaps) {
      const mend = isFirst
        ? EXCERPT
        : "a row is missing or short; to fill in zeros, use the option gaps: 'zero'";
      throw refuse(`skips ${length} bytes`, mend);
    }
    this.filled += length;
    if (this.filled > maxFill) {
      throw tooLarge(
        `The row ${address} needs ${this.filled} bytes filled in, over the limit of ${maxFill}: ` +
          (isFirst ? EXCERPT : 'check the offset, or raise the limit'),
      );
    }
    if (isRepeat && length % this.row.length !== 0) {
      throw refuse(
        'is not a whole number of rows after "*"',
        'the row above or this one is damaged',
      );
    }
    this.output.addFill(isRepeat ? this.row.slice() : new Uint8Array(1), length);
  }
}
