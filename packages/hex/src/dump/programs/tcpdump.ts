// 22:13:20.000123 IP 192.0.2.1.4000 > 192.0.2.2.4001: UDP, length 11
// 	0x0000:  4500 0027 0001 0000 4011 0000 c000 0201  E..'....@.......
import { type Row, readRow } from '../row.ts';
import type { ProgramFormat } from './program-format.ts';

/** The line above a packet starts with a time, or after `-t`, with a protocol or a hardware address. */
const SUMMARIES = [
  /^ *(?:\d+ +)?(?:\d{4}-\d\d-\d\d )?(?:\d\d:\d\d:\d\d\.\d{6,9}|\d{1,10}\.\d{6,9}) +\S/,
  /^ *(?:\d+ +)?(?:\S+ +(?:In|Out|[BMP]) +)?(?:IP6?|ARP,) /,
  /^ *(?:\d+ +)?[\da-f]{2}(?::[\da-f]{2}){5} (?:\(oui [^)]*\) )?> /,
];

/** The command, and what it prints before and after the packets. */
const NOTES = [
  /^\S*[$#%] .*\btcpdump /,
  /^ *(?:tcpdump: |reading from file |listening on |dropped privs to )/,
  /^ *(?:\^C)?(?:\d+ packets? (?:captured|received by filter|dropped by \w+))? *$/,
];

/** Loose, so that a damaged row is refused and not skipped as part of a summary. */
const ROW = /^ *(?:0x[\da-f]|\S*: +[\da-f]{4} +[\da-f]{4} )/i;

function matches(patterns: RegExp[], text: string): boolean {
  return patterns.some((pattern) => pattern.test(text));
}

export const tcpdump: ProgramFormat = {
  program: 'tcpdump',
  opens: ({ text }) => !ROW.test(text) && (matches(SUMMARIES, text) || matches(NOTES, text)),
  isRow: (text) => /^ *0x[\da-f]{4}: +[\da-f]{2}/i.test(text),
  createReader() {
    let above: Row | undefined;
    return (line) => {
      if (!ROW.test(line.text)) {
        if (matches(NOTES, line.text)) return 'decoration';
        if (matches(SUMMARIES, line.text)) {
          above = undefined;
          return 'title';
        }
        // With -v, a summary goes on in indented lines.
        if (!above && line.text[0] === ' ') return 'decoration';
      }
      above = readRow(line, above);
      return { ...above, hasColon: undefined };
    };
  },
};
