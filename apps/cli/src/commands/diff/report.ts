import { formatDump } from '@x/hex/dump';
import picocolors from 'picocolors';
import type { Write } from '../../io/output.ts';
import { visible } from '../../io/terminal.ts';
import type { Row, Summary } from './compare.ts';

export interface Report {
  row(row: Row): void;
  end(summary: Summary): void;
}

const { red, green } = picocolors.createColors(true);

const DIVIDER = ' | ';

/** The width of "00000000: ", with which a dump starts. */
const OFFSET_WIDTH = 10;

/** Rows are written as they are found, so a report of any length takes no memory. */
export function createJsonReport(write: Write): Report {
  let lead = '{\n  "rows": [';
  return {
    row({ offset, a, b }) {
      write(
        `${lead}\n    ${JSON.stringify({ offset, a: a.toString('hex'), b: b.toString('hex') })}`,
      );
      lead = ',';
    },
    end(summary) {
      const rest = JSON.stringify({ equal: summary.firstOffset === null, ...summary }, null, 2);
      write(`${lead === ',' ? '\n  ' : lead}],${rest.slice(1)}\n`);
    },
  };
}

function place(offset: number): string {
  return `offset ${offset} (0x${offset.toString(16)})`;
}

export function createTextReport(
  write: Write,
  names: readonly [string, string],
  columns: number,
  isColoured: boolean,
): Report {
  const [first, second] = names.map(visible);
  const width = columns * 4 + 1;

  function side(bytes: Buffer, other: Buffer, colour: (text: string) => string): string {
    if (bytes.length === 0) return ' '.repeat(width);
    const paint = (text: string, byte: number, at: number): string =>
      byte === other[at] ? text : colour(text);
    const row = formatDump(bytes, { columns, group: 1, paint: isColoured ? paint : undefined });
    return row.slice(OFFSET_WIDTH, -1) + ' '.repeat(columns - bytes.length);
  }

  function marks(bytes: Buffer, other: Buffer): string {
    const cells = Array.from(bytes, (byte, at) => (byte === other[at] ? '  ' : '^^'));
    return cells.join(' ').padEnd(width + DIVIDER.length);
  }

  return {
    row({ offset, a, b }) {
      const label = `${offset.toString(16).padStart(8, '0')}: `;
      const lines = [label + side(a, b, red) + DIVIDER + side(b, a, green)];
      if (!isColoured) lines.push(' '.repeat(label.length) + marks(a, b) + marks(b, a));
      write(lines.map((line) => `${line.trimEnd()}\n`).join(''));
    },
    end({ firstOffset, differingBytes, comparedBytes, shorter }) {
      if (differingBytes > 0) {
        const amount = `${differingBytes} ${differingBytes === 1 ? 'byte' : 'bytes'}`;
        write(`${first} and ${second} differ in ${amount}, first at ${place(firstOffset ?? 0)}\n`);
      }
      if (shorter) {
        const [ended, longer] = shorter === 'a' ? [first, second] : [second, first];
        write(`${ended} ends at ${place(comparedBytes)}, and ${longer} goes on\n`);
      }
    },
  };
}
