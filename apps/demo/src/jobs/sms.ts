import { type SplitSms, splitSms } from '@x/sms';
import { textCode } from './code.ts';

export function split({ input }: { input: string }): SplitSms & { code: string } {
  const code = `import { splitSms } from '@x/sms';

const { parts } = splitSms(${textCode(input)});
parts.map((part) => part.text);`;
  return { ...splitSms(input), code };
}
