import type { InputFlags } from '../../io/input.ts';
import type { OutputFlags } from '../../io/output.ts';

export interface DumpFlags extends InputFlags, OutputFlags {
  columns?: number;
  group?: number;
  seek?: number;
  length?: number;
  upper?: boolean;
  bits?: boolean;
  plain?: boolean;
  include?: boolean;
  name?: string;
  canonical?: boolean;
  squeeze: boolean;
  reverse?: boolean;
  maxFill: number;
}
