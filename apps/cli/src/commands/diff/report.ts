import { formatDump } from '@x/hex/dump';
import type { Write } from '../../io/output.ts';
import type { Pair } from './blocks.ts';
import type { Colours } from './colours.ts';
import type { Row, Summary } from './compare.ts';

export interface DiffReport {
  row(row: Row): void;
  end(summary: Summary): void;
}

const DIVIDER = ' | ';

/** The width of "00000000: ", with which a dump starts. */
const OFFSET_WIDTH = 10;

export function countOf(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A JSON object that starts with a list. Items are written as they come, so it takes no memory. */
export function createJsonList(
  write: Write,
  name: string,
): { add(item: object): void; end(otherFields: object): void } {
  const opening = `{\n  "${name}": [`;
  let isEmpty = true;
  return {
    add(item) {
      write(`${isEmpty ? opening : ','}\n    ${JSON.stringify(item)}`);
      isEmpty = false;
    },
    end(otherFields) {
      write(`${isEmpty ? opening : '\n  '}],${JSON.stringify(otherFields, null, 2).slice(1)}\n`);
    },
  };
}

export function createJsonReport(write: Write): DiffReport {
  const list = createJsonList(write, 'rows');
  return {
    row: ({ offset, a, b }) => list.add({ offset, a: a.toString('hex'), b: b.toString('hex') }),
    end: (summary) => list.end({ equal: summary.firstOffset === null, ...summary }),
  };
}

function place(offset: number): string {
  return `offset ${offset} (0x${offset.toString(16)})`;
}

export function createTextReport(
  write: Write,
  [first, second]: Pair<string>,
  columns: number,
  colours: Colours | undefined,
): DiffReport {
  const width = columns * 4 + 1;

  function side(bytes: Buffer, other: Buffer, colour: Colours['red'] = String): string {
    if (bytes.length === 0) return ' '.repeat(width);
    const paint = (text: string, byte: number, at: number): string =>
      byte === other[at] ? text : colour(text);
    const row = formatDump(bytes, { columns, group: 1, paint: colours ? paint : undefined });
    return row.slice(OFFSET_WIDTH, -1) + ' '.repeat(columns - bytes.length);
  }

  function marks(bytes: Buffer, other: Buffer): string {
    const cells = Array.from(bytes, (byte, at) => (byte === other[at] ? '  ' : '^^'));
    return cells.join(' ').padEnd(width + DIVIDER.length);
  }

  return {
    row({ offset, a, b }) {
      const label = `${offset.toString(16).padStart(8, '0')}: `;
      const lines = [label + side(a, b, colours?.red) + DIVIDER + side(b, a, colours?.green)];
      if (!colours) lines.push(' '.repeat(label.length) + marks(a, b) + marks(b, a));
      write(lines.map((line) => `${line.trimEnd()}\n`).join(''));
    },
    end({ firstOffset, differingBytes, comparedBytes, shorter }) {
      if (differingBytes > 0) {
        const amount = countOf(differingBytes, 'byte');
        write(`${first} and ${second} differ in ${amount}, first at ${place(firstOffset ?? 0)}\n`);
      }
      if (shorter) {
        const [ended, longer] = shorter === 'a' ? [first, second] : [second, first];
        write(`${ended} ends at ${place(comparedBytes)}, and ${longer} goes on\n`);
      }
    },
  };
}
