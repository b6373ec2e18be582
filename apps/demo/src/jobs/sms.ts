import { parsePdus, type SmsMessage, type SplitSms, splitSms } from '@x/sms';
import type { Fields } from '../state/fields.ts';
import { textCode } from './code.ts';
import { describeFault } from './protocol.ts';

export interface Decoded {
  messages: SmsMessage[];
  /** A sentence for each line that could not be read. */
  faults: string[];
}

/** A header can number no more parts than this. */
const MAX_PARTS = 255;

const FROM_MODEM = /^[ \t]*(AT)?\+CM(G[RLSW]|T)\b/im;

/** Nothing but hex, which starts as a PDU does, is as long, and is no number. */
const DAMAGED_PDU = /^\s*(?=\d*[a-f])0[\da-f]{39}[\da-f\s]*$/i;

function decode(input: string): Decoded {
  const { messages, faults } = parsePdus(input);
  const sentences = faults.map(({ line, error: { problem, advice } }) =>
    describeFault({ problem: `Line ${line}: ${problem}`, advice }),
  );
  return { messages, faults: sentences };
}

function isMeantAsPdus(input: string, { messages, faults }: Decoded): boolean {
  const isClean = messages.length > 0 && faults.length === 0;
  return isClean || FROM_MODEM.test(input) || DAMAGED_PDU.test(input);
}

function split(input: string): SplitSms {
  const sms = splitSms(input);
  if (sms.parts.length <= MAX_PARTS) return sms;
  throw new RangeError(
    `This text needs ${sms.parts.length} parts, but an SMS can have only ${MAX_PARTS}. Shorten it.`,
  );
}

export function readSms({ input, form }: Fields<'sms'>): {
  split?: SplitSms;
  decoded?: Decoded;
  code: string;
} {
  const code = (call: string, list: string): string => `import { ${call} } from '@x/sms';

const { ${list} } = ${call}(${textCode(input)});
${list}.map(({ text }) => text);`;
  const decoded = form === 'text' ? undefined : decode(input);
  return decoded && (form === 'pdu' || isMeantAsPdus(input, decoded))
    ? { decoded, code: code('parsePdus', 'messages') }
    : { split: split(input), code: code('splitSms', 'parts') };
}
