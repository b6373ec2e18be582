import type { Command } from 'commander';
import { addExamples } from '../../examples.ts';
import { definePacking } from './pack.ts';
import { defineSplit } from './split.ts';

export function define(command: Command): void {
  defineSplit(command);
  definePacking(command);
  addExamples(command, [
    ["xb sms --text 'It’s 5 €'", 'the encoding, the parts, and what forced UCS-2'],
    ['xb sms pack --text hellohello', 'GSM 7-bit user data, as hex'],
    ['xb sms unpack --hex e8329bfd4697d9ec37', 'and back'],
    ['xb sms help split', "an operation's flags and examples"],
  ]);
}
