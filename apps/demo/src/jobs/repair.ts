import {
  describeRepair,
  inspectText,
  listRepairs,
  type Repair,
  repairText,
  type TextReport,
} from '@x/inspect';
import { encodeUtf8 } from '@x/utf8';
import { textCode } from './code.ts';

/** A reading of the input, and what would have happened to it, in words. */
export interface Told extends Repair {
  story: string;
}

interface RepairResult {
  /** The sure repair, or else the input as it is. */
  repair: Told;
  /** The same as UTF-8. */
  bytes: Uint8Array;
  /** Likely readings other than that one. */
  others: Told[];
  left: TextReport;
  code: string;
}

function tell(reading: Repair): Told {
  return { ...reading, story: describeRepair({ ...reading, lost: undefined }) };
}

function writeCode(input: string, name: string, usesCjk: boolean): string {
  const imports = `${usesCjk ? "import { cjkCharsets } from '@x/charset/cjk';\n" : ''}import { ${name} } from '@x/inspect';`;
  const call = `${name}(${textCode(input)}${usesCjk ? ', { extra: cjkCharsets }' : ''})`;
  return `${imports}\n\n${call}${name === 'repairText' ? '.text' : ''};`;
}

export async function repair({ input }: { input: string }): Promise<RepairResult> {
  // A lone surrogate is refused here, where its offset is still that of the input.
  const isAscii = encodeUtf8(input).length === input.length;
  // The CJK tables are large, and no mix-up with them leaves only ASCII.
  const extra = isAscii ? [] : (await import('@x/charset/cjk')).cjkCharsets;
  const sure = repairText(input, { extra });
  const others = listRepairs(input, { extra }).filter(({ text }) => text !== sure.text);
  const isUnsure = sure.charsets.length === 0 && others.length > 0;
  const usesCjk = (isUnsure ? others : [sure]).some(({ charsets, writtenAs }) =>
    extra.some(({ name }) => name === writtenAs || charsets.includes(name)),
  );
  const bytes = encodeUtf8(sure.text);
  return {
    repair: tell(sure),
    bytes,
    others: others.map(tell),
    left: inspectText(bytes, { limit: 24 }),
    code: writeCode(input, isUnsure ? 'listRepairs' : 'repairText', usesCjk),
  };
}
