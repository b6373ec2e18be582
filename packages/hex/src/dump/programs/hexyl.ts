// ┌────────┬─────────────────────────┬─────────────────────────┬────────┬────────┐
// │00000000│ 48 65 6c 6c 6f 2c 20 77 ┊ 6f 72 6c 64             │Hello, w┊orld    │
import type { Line } from '../lines.ts';
import { characterFault } from '../row.ts';
import { type Endian, type LineContent, type ProgramFormat, wordBytes } from './program-format.ts';

const PROMPT = /^\S*[$#%] .*\bhexyl\b/;
// The escapes are the lines of the frame: ┌─┬─┐ above, └─┴─┘ below, and │ and ┊ within a row.
const BORDER = /^ *(?:[\u250c\u2514][\u2500\u252c\u2534]{8,}[\u2510\u2518]|\+-{8}\+-{17}[-+]*) *$/;
const NO_CONTENT = /^ *[\u2502|] +[\u2502|] No content/;
const HEAD = /^( *[\u2502|])(\* *|[\da-f]{8,16})([\u2502|])/i;

/** With `--border none`, a space stands for each line: the offset, two panels, and their text. */
const UNBORDERED = /^ ([\da-f]{8}) ( (?:[\da-f ]{2} ){8}) ( (?:[\da-f ]{2} ){8}) .{8} .{8} $/;
const UNBORDERED_TEXT_AT = 62;
const UNBORDERED_WIDTH = 80;

/** A panel of hex has room for 8 bytes, so it is wider than a panel of text. */
const NARROWEST_PANEL = 18;

/** Where the panels of hex end, in a row with ASCII borders, whose text may hold bars too. */
function endOfAsciiPanels(text: string, from: number): number {
  const cells = text.slice(from).split('|');
  const isIntact = cells[0].length >= NARROWEST_PANEL && text.includes('  ');
  const count = isIntact ? cells.findIndex((cell) => cell.length < NARROWEST_PANEL) : 2;
  return from + cells.slice(0, count < 0 ? undefined : count).join('|').length;
}

function readPanels(line: Line, from: number, to: number, endian: Endian | undefined): number[] {
  const bytes: number[] = [];
  const word = /[^ \u250a|]+/g;
  const panels = line.text.slice(from, to);
  for (let found = word.exec(panels); found; found = word.exec(panels)) {
    const at = from + found.index;
    if (!/^(?:[\da-f]{2})+$/i.test(found[0])) {
      const fault = Math.max(0, found[0].search(/[^\da-f]/i));
      throw characterFault(line, at + fault, 'a byte is two hex digits');
    }
    bytes.push(...wordBytes(found[0], endian, line.offsetOf(at)));
  }
  return bytes;
}

function readLine(line: Line, endian: Endian | undefined): LineContent {
  const { text } = line;
  if (PROMPT.test(text) || BORDER.test(text) || NO_CONTENT.test(text)) return 'decoration';
  const [head, lead, address, bar] = HEAD.exec(text) ?? [];
  if (head === undefined ? text.trim() === '*' : address[0] === '*') return 'repeat';
  if (head !== undefined) {
    const to = bar === '|' ? endOfAsciiPanels(text, head.length) : text.indexOf(bar, head.length);
    if (to < 0) throw characterFault(line, text.length - 1, 'the row is cut short');
    return { address, addressAt: lead.length, bytes: readPanels(line, head.length, to, endian) };
  }
  const [, offset, left, right] = UNBORDERED.exec(text.padEnd(UNBORDERED_WIDTH)) ?? [];
  if (!offset)
    throw characterFault(line, text.search(/\S/), 'a row of hexyl starts with its offset');
  const from = offset.length + 2;
  const bytes = readPanels(line, from, from + left.length + 1 + right.length, endian);
  return { address: offset, addressAt: 1, bytes };
}

export const hexyl: ProgramFormat = {
  program: 'hexyl',
  opens: ({ text }) =>
    [PROMPT, BORDER, HEAD].some((start) => start.test(text)) ||
    (text.length > UNBORDERED_TEXT_AT && UNBORDERED.test(text.padEnd(UNBORDERED_WIDTH))),
  isRow: (text) => /^ *[\u2502|][\da-f]{8,16}[\u2502|] |^ [\da-f]{8} {2}[\da-f]{2} /i.test(text),
  createReader: (endian) => (line) => readLine(line, endian),
};
