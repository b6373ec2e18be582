import { inspectText, type Repair, repairText, type TextReport } from '@x/inspect';
import { encodeUtf8 } from '@x/utf8';
import { textCode } from './code.ts';

export function repair({ input }: { input: string }): Repair & { left: TextReport; code: string } {
  // A lone surrogate is refused here, where its offset is still that of the input.
  encodeUtf8(input);
  const repaired = repairText(input);
  return {
    ...repaired,
    left: inspectText(encodeUtf8(repaired.text), { limit: 24 }),
    code: `import { repairText } from '@x/inspect';\n\nrepairText(${textCode(input)}).text;`,
  };
}
