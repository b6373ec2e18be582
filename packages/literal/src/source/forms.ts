// The text that may come before a literal's elements or strings. Every pattern is sticky.
import type { Language } from './languages.ts';
import type { StringEncoding } from './strings.ts';

/** A type and a name up to `=`. The bound keeps a search for it short. */
export const DECLARATION = /[A-Za-z_$](?:[\w\s$:;<>[\]&*.,?]|'static|\(\w*\)){0,200}=/y;

/** A type whose elements are no bytes, so that their order in memory would be a guess. */
export const WIDE_TYPE =
  /\b(?:(?:Big)?(?:Uint|Int|Float)(?:16|32|64)Array|u?int(?:16|32|64)(?:_t)?|[ui](?:16|32|64))\b/;

/** The length that `xxd -i` declares after its array. */
export const LENGTH_DECLARATION = /(?:[a-z_]{1,12} ){1,4}\w+_(?:len|LEN) ?= ?(\d+);?/y;

/** What programs print in place of an array's content, and the call that prints the content. */
export const IDENTITIES: readonly [RegExp, string][] = [
  [/\[B@[\da-f]+/iy, "Java printed the array's identity; print Arrays.toString(bytes)"],
  [/System\.S?Byte\[\]\s*$/y, ".NET printed the array's type; print Convert.ToHexString(bytes)"],
  [
    /\[object (?:\w{1,12}Array|ArrayBuffer)\]/y,
    "JavaScript printed the value's type; print new Uint8Array(value).join()",
  ],
  [/<memory at 0x/y, "Python printed the view's address; print bytes(view)"],
];

interface Wrapper {
  opening: RegExp;
  closer: string;
  /** How a string inside becomes bytes. */
  encoding?: StringEncoding;
  language?: Language;
}

/** Calls and brackets that leave the bytes inside them as they are. */
export const WRAPPERS: readonly Wrapper[] = [
  { opening: /(?:bytes|bytearray)\.fromhex\(/y, closer: ')', encoding: 'hex' },
  {
    opening: /(?:Uint8Array\.fromHex|Convert\.FromHexString|HexFormat\.of\(\)\.parseHex)\(/y,
    closer: ')',
    encoding: 'hex',
  },
  {
    opening: /(?:bytes|bytearray)\(|(?:array\.)?array\('[bB]',/y,
    closer: ')',
    encoding: 'utf8',
    language: 'python',
  },
  {
    opening: /Buffer\.from\(|new TextEncoder\(\)\.encode\(/y,
    closer: ')',
    encoding: 'utf8',
    language: 'javascript',
  },
  {
    opening: /new (?:Uint8|Int8)Array\((?=\s*\[)|(?:Uint8|Int8)Array\.from\((?=\s*\[)/y,
    closer: ')',
  },
  { opening: /\[\]byte\(/y, closer: ')', language: 'go' },
  { opening: /\{\s*"?type"?:\s*["']Buffer["'],\s*"?data"?:/y, closer: '}' },
  { opening: /[&*]/y, closer: '' },
  { opening: /\(/y, closer: ')' },
];

/** What opens a list. Each ends in its bracket, and captures the length if it states one. */
export const LIST_OPENINGS: readonly RegExp[] = [
  /(?:new\s+)?s?byte\s*\[(\d*)\]\s*\{/y,
  /new\s*\[\]\s*\{/y,
  /\[(?:(\d+)|\.\.\.)?\](?:byte|u?int8)\s*\{/y,
  /\((?:const )?(?:unsigned char|char|u?int8_t) ?\[(\d*)\]\)\s*\{/y,
  /(?:(?:Uint8|Int8|Uint8Clamped)Array|Buffer)\s*(?:\((\d+)\)\s*)?(?:\[Uint8Array\]\s*)?\[/y,
  /(?:(?:Uint8|Int8)Array\.of|u?byteArrayOf)\(/y,
  /(?:vec!)?\[/y,
  /\{/y,
];
