// The records of a checksum file. Most are one line, but the tools of Windows write several.
import { isRemark, type Reading, readLine, readUsual, splitLines, trimName } from './lines.ts';

export interface ChecksumRecord {
  /** The number of its first line, from 1. */
  line: number;
  /** The ways to read it, the likeliest first. */
  readings: Reading[];
}

/** Some lines that belong together. Without a reading, they are only a frame around others. */
interface Block {
  length: number;
  reading?: Reading;
}

/** Whether a line can start a block. It spares most lines the other tests. */
const OPENING =
  /^[^!-~]*(Algorithm|CertUtil:|-{9} |Hachage |\w{3,6}[ -]hash (of|von|de) |(SHA|MD|RIPEMD)\d+ +[\dA-F]{32})/i;
const FRAME =
  /^(Algorithm +Hash( +Path)?|-{9} +-{4}( +-{4})?|CertUtil: (?!.*0x).*-hashfile(?!.*0x).*)$/;
/** Windows translates this line. */
const CERTUTIL = /^(?:Hachage )?(\w+)(?:[ -]hash)? (?:of|von|de) (.+?)[ \xa0\xff]?:$/i;
const TABLE_ROW = /^((?:SHA|MD|RIPEMD)\d+) +([\dA-F]{32,128})(\.{3}|\xe2\x80\xa6)?(?: +(.+))?$/i;

/** Without the colours that PowerShell 7 may write, or the no-break spaces of a web page. */
function toPlainText(line: string): string {
  if (!line.includes('\x1b') && !line.includes('\xa0')) return line;
  const [first, ...rest] = line.replaceAll('\xc2\xa0', ' ').split('\x1b[');
  return first + rest.map((part) => part.replace(/^[\d;]*m/, '')).join('');
}

function readCertutil(first: string, second: string): Block | undefined {
  const [, tag, name] = CERTUTIL.exec(first) ?? [];
  if (!tag || !/^[\da-f ]{32,}$/i.test(second)) return undefined;
  // Versions that put spaces between the bytes also say "hash of file NAME".
  const bareName = second.includes(' ') ? name.replace(/^file /, '') : name;
  return { length: 2, reading: { style: 'windows', tag, name: bareName, value: second } };
}

/** `Get-FileHash | Format-List`, in which a long value goes on in lines indented to its column. */
function readFieldList(lines: string[], start: number): Block | undefined {
  let at = start;
  function readField(label: string): string | undefined {
    const head = new RegExp(`^\\s*${label} *: ?`).exec(lines[at] ?? '')?.[0];
    if (head === undefined) return undefined;
    let value = lines[at++].slice(head.length);
    while (lines[at]?.startsWith(' '.repeat(head.length))) value += lines[at++].slice(head.length);
    return trimName(value);
  }
  const tag = readField('Algorithm');
  const value = tag && readField('Hash');
  if (!value) return undefined;
  const name = readField('Path') || undefined;
  return { length: at - start, reading: { style: 'windows', tag, value, name } };
}

function readBlock(lines: string[], at: number): Block | undefined {
  const line = trimName(lines[at]);
  if (FRAME.test(line)) return { length: 1 };
  const [, tag, digits, dots, name] = TABLE_ROW.exec(line) ?? [];
  const value = dots ? `${digits}...` : digits;
  if (tag) return { length: 1, reading: { style: 'windows', tag, value, name } };
  return readCertutil(line, trimName(lines[at + 1] ?? '')) ?? readFieldList(lines, at);
}

/** The records in lines of any form. `first` is the number of the first line. */
function readMixed(all: string[], first: number): ChecksumRecord[] {
  // The blank lines are taken out first, since a pasted block may have one after each line.
  const numbers = [...all.keys()].filter((at) => !isRemark(all[at]));
  const lines = numbers.map((at) => all[at]);
  const plain = lines.map(toPlainText);
  const records: ChecksumRecord[] = [];
  for (let at = 0; at < lines.length; ) {
    const line = numbers[at] + first;
    const block = OPENING.test(plain[at]) ? readBlock(plain, at) : undefined;
    if (!block) records.push({ line, readings: readUsual(lines[at]) ?? readLine(lines[at]) });
    else if (block.reading) {
      const isPath = !block.reading.name?.includes('\0');
      records.push({ line, readings: isPath ? [block.reading] : [] });
    }
    at += block?.length ?? 1;
  }
  return records;
}

/** The records of a checksum file's text, which is Latin-1. Remarks and blank lines are skipped. */
export function readRecords(text: string): ChecksumRecord[] {
  const all = splitLines(text);
  const records: ChecksumRecord[] = [];
  for (const line of all) {
    const readings = readUsual(line);
    if (!readings) break;
    records.push({ line: records.length + 1, readings });
  }
  return records.concat(readMixed(all.slice(records.length), records.length + 1));
}
