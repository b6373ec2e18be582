import { malformed } from '@x/internal';
import { type Codes, type Line, readLine, withoutColours } from './lines.ts';
import type { Output } from './output.ts';
import { Placer, type PlacerSettings } from './placer.ts';
import { findProgramFormat, isEmpty } from './programs/identify.ts';
import type { Endian, LineContent, ProgramFormat } from './programs/program-format.ts';
import { type Row, readRow, refuseBareHex } from './row.ts';
import { readByTemplate, type Template, templateOf } from './template.ts';

export interface ReaderSettings extends PlacerSettings {
  endian: Endian | undefined;
}

/** Reads the lines of a dump in turn. The first one tells which program wrote it. */
export class DumpReader {
  private readonly endian: Endian | undefined;
  private readonly isPatch: boolean;
  private readonly placer: Placer;
  private first?: Line;
  private format?: ProgramFormat;
  private readInFormat?: (line: Line) => LineContent;
  /** The last row that was read in full, and the shape that later ones may share with it. */
  private above?: Row;
  private template?: Template;
  /** Room for a row that is read by the template. */
  private spare: Uint8Array = new Uint8Array(0);

  constructor(settings: ReaderSettings, output: Output) {
    this.endian = settings.endian;
    this.isPatch = settings.gaps === 'seek';
    this.placer = new Placer(settings, output);
  }

  /** Reads the line `codes[from..to]`, which starts at `start` in the dump. */
  read(codes: Codes, from: number, to: number, start: number): void {
    const { template, spare, placer } = this;
    const hasSameShape = template?.length === to - from;
    if (
      hasSameShape &&
      readByTemplate(template, codes, from, placer.radix, spare) === placer.next
    ) {
      this.spare = placer.append(spare);
    } else {
      this.readInFull(codes.subarray(from, to), start);
    }
  }

  end(): void {
    this.placer.end();
    // Of the programs with headings, only hexyl writes them for an empty file.
    if (!this.first || !this.format || this.format.program === 'hexyl') return;
    if (this.placer.hasRows) return;
    refuseBareHex(this.first);
    throw malformed(
      'INVALID_CHARACTER',
      'no-rows',
      this.first.offsetOf(0),
      this.format.program === 'tcpdump' ? 'run tcpdump with -x' : 'paste the whole dump',
      { problem: 'A heading with no rows of hex after it' },
    );
  }

  private readInFull(codes: Codes, start: number): void {
    const line = readLine(codes, start);
    const plain = withoutColours(line);
    if (isEmpty(plain.text)) return;
    if (!this.first) this.chooseFormat(plain);
    this.template = undefined;
    if (this.readInFormat) {
      const content = this.readInFormat(plain);
      if (content === 'title') this.placer.allowRestart();
      else if (content === 'repeat') this.placer.repeat(plain.offsetOf(plain.text.indexOf('*')));
      else if (content !== 'decoration') this.placer.place(content, plain);
    } else if (line.text.trim() === '*') {
      this.placer.repeat(line.offsetOf(line.text.indexOf('*')));
    } else {
      const row = readRow(line, this.above, this.isPatch);
      this.placer.place(row, line);
      if (row.bytes.length === 0) return;
      this.above = row;
      this.spare = new Uint8Array(row.bytes.length);
      if (this.placer.isSettled) this.template = templateOf(row, codes);
    }
  }

  private chooseFormat(first: Line): void {
    this.first = first;
    this.format = findProgramFormat(first);
    this.readInFormat = this.format?.createReader(this.endian);
    if (this.format?.program === 'gdb') this.placer.startAtFirstRow();
    if (this.format || !this.endian) return;
    throw malformed(
      'INVALID_SEQUENCE',
      'needless-byte-order',
      first.offsetOf(0),
      'leave out the option endian',
      { problem: 'A byte order was given for a dump that is not from gdb or hexyl' },
    );
  }
}
