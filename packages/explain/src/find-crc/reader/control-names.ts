// Control characters as people and terminals spell them, in text or among bytes in hex.
import { CONTROL_NAMES } from '../controls.ts';
import { withoutPunctuation } from './decorations.ts';
import { isMost, type Line, only, type Reading, readHex } from './line.ts';

/** A stretch of a line. It has a `byte` if it spells one. */
interface LinePiece {
  text: string;
  byte?: number;
}

/** `<STX>`, `[cr]`, `{02}`, `<0x02>`, `\x02`, `\r`, `^B`, a control picture, or a bare name. */
const SPELLING =
  /([<[{](?:0x)?[A-Za-z\d]{2,3}[>\]}]|\\x[\da-fA-F]{2}|\\u00[01][\da-fA-F]|\\[rnt]|\^[A-Z[]|[\u2400-\u2421]|SOH|STX|ET[XB]|EOT|CR(?=LF\b)|(?<=CR)LF\b|\b(?:[A-Z]{2}[A-Z1-4]?|stx|etx)\b)/;

/** A name that frames a message. Others, such as ACK or CAN, are as often a remark. */
const FRAMING =
  /[<[{](?:SOH|STX|ET[XB]|EOT|ENQ|DLE|ESC)[>\]}]|^\s*(?:SOH|STX)|\b(?:SOH|STX|ET[XB]|EOT)\b|[\u2400-\u2421]|(?:^|\s)\^[AB][^^]*\^[CDMW]/i;

/** A control's code before a character, and another code further on. */
const FRAMING_CODE =
  /(?:^|[\s:>])(?:[<[{](?:0x)?0[1-5][>\]}]|\\(?:x|u00)0[1-5])[^\s,<[{\\][^<[{\\]*(?:[<[{](?:0x)?[\da-f]{2}[>\]}]|\\[xur])/i;

/** The names and escapes that are not in ASCII's own list. */
const OTHER_NAMES: Record<string, number> = {
  TAB: 9,
  NL: 10,
  SP: 32,
  DEL: 127,
  t: 9,
  n: 10,
  r: 13,
};

function toByte(name: string): number | undefined {
  return CONTROL_NAMES.includes(name) ? CONTROL_NAMES.indexOf(name) : OTHER_NAMES[name];
}

/** Whether the lines write bytes as `<02>`. Then `<FF>` is one too, and no form feed. */
export function hasByteCodes(lines: readonly Line[]): boolean {
  const code = /[<[{](?:0x[\da-f]{2}|0[2-3ad])[>\]}]|[>\]}][<[{](?!FF)[\da-f]{2}[>\]}]/i;
  return lines.some(({ text }) => code.test(text));
}

/** Text and spelled bytes in turn. A spelling that could be text counts only where it frames. */
export function splitAtControls(line: string, hasCodes: boolean): LinePiece[] {
  const hasCarets = /^\s*\^[ABE].*\^[CDMW]/.test(line);
  const hasBareNames =
    /^\s*(?:SOH|STX)|(?:^|\s)(?:SOH|STX|ET[XB]|EOT)(?!\S)|(?: CR| LF|CRLF)\s*$/i.test(line);
  const byteOf = (text: string): number | undefined => {
    const inner = text.slice(1, -1).toUpperCase();
    if (text.length === 1) return text === '\u2421' ? 127 : text.charCodeAt(0) - 0x2400;
    if (text[0] === '\\') return toByte(text.slice(1)) ?? Number.parseInt(text.slice(2), 16);
    if (text[0] === '^') {
      const isEnding = /[MJ]/.test(text) && /\^M(?:\^J)?\s*$/.test(line.slice(-6));
      return hasCarets || isEnding ? text.charCodeAt(1) - 64 : undefined;
    }
    if (/^\w/.test(text))
      return hasBareNames && text !== 'FF' ? toByte(text.toUpperCase()) : undefined;
    return hasCodes && /^(?:0X)?[\dA-F]{2}$/.test(inner)
      ? Number.parseInt(inner, 16)
      : toByte(inner);
  };
  const pieces: LinePiece[] = [{ text: '' }];
  for (const [at, text] of line.split(SPELLING).entries()) {
    const byte = at % 2 === 1 ? byteOf(text) : undefined;
    if (byte === undefined) pieces[pieces.length - 1].text += text;
    else pieces.push({ text, byte }, { text: '' });
  }
  return pieces;
}

/** Whether control characters frame the line. A heading that names the fields has no digit. */
export function isFramed({ text }: Line): boolean {
  const isHeading = /^[a-z\s|,]*$/i.test(text);
  return !isHeading && (FRAMING.test(text) || FRAMING_CODE.test(text));
}

/** The line with each control rewritten, in the room that it took. */
function rewrite(line: Line, write: (byte: number, width: number) => string): Line {
  const pieces = splitAtControls(line.text, true).map(({ text, byte }) =>
    byte === undefined ? text : write(byte, text.length),
  );
  return { ...line, text: pieces.join('') };
}

/** Covers the controls, so that the bytes around them can be looked for. */
function mask(line: Line): string {
  return rewrite(line, (_, width) => '\u2400'.repeat(width)).text;
}

/** From the bytes before the first control to those after the last. The last may be mistyped. */
const STRETCH =
  /(?:\b(?:0x)?[\da-f]{2}h?[ ,]+){0,64}\u2400(?:.*\u2400)?(?:[\s,]*(?:0x)?(?:[\da-f]{2}|\d\w|\w\d)h?\b){0,4096}/i;

/** Reads `STX 30 31 ETX 7A`, if most lines hold only names and bytes that are set apart. */
export function asNamedBytes(data: readonly Line[]): Reading | undefined {
  const lines = data.map((line) => {
    const match = STRETCH.exec(mask(line));
    return match ? only(line, match.index, match.index + match[0].length) : line;
  });
  const isList = (line: Line): boolean => {
    const words = mask(line)
      .split(/[\s,\u2400]+/)
      .filter(Boolean);
    const areBytes = words.every((word) => /^(?:0x)?[\da-f]{2}h?$/i.test(word));
    return areBytes && words.length > 0 && /[ ,]/.test(line.text.trim());
  };
  if (!isMost(lines, isList)) return undefined;
  const toHex = (byte: number, width: number): string =>
    byte.toString(16).padStart(2, '0').padEnd(width);
  return {
    lines,
    read: (line) => readHex(withoutPunctuation(rewrite(line, toHex))),
    notes: ['The names of control characters were read as their bytes, and the rest as hex.'],
  };
}
