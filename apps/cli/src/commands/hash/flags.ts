import type { FormatName } from '@x/checksums';
import type { InputFlags } from '../../io/input.ts';
import type { OutputFlags } from '../../io/output.ts';

export interface HashFlags extends InputFlags, OutputFlags {
  algorithm?: string[];
  check?: boolean;
  expect?: string[];
  format?: FormatName;
  seed?: bigint;
  length?: number;
  hmacKeyFile?: string;
  bits?: number;
  recursive?: boolean;
  jobs?: number;
  raw?: boolean;
  /** False after --untagged. */
  tag?: boolean;
  binary?: boolean;
  zero?: boolean;
  quiet?: boolean;
  status?: boolean;
  strict?: boolean;
  warn?: boolean;
  ignoreMissing?: boolean;
  list?: boolean;
  json?: boolean;
}
