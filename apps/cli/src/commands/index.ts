import type { Command } from 'commander';
import type { CreateProgram } from './completion.ts';

interface CommandEntry {
  summary: string;
  load(): Promise<{ define(command: Command, createProgram: CreateProgram): void }>;
}

export const COMMANDS: Record<string, CommandEntry> = {
  hex: { summary: 'Encode or decode hex', load: () => import('./hex.ts') },
  base64: { summary: 'Encode or decode base64', load: () => import('./base64.ts') },
  base32: { summary: 'Encode or decode base32', load: () => import('./base32.ts') },
  hash: { summary: 'Compute or check digests', load: () => import('./hash/index.ts') },
  dump: {
    summary: 'Show bytes as a hex dump, or restore one',
    load: () => import('./dump/index.ts'),
  },
  diff: { summary: 'Compare two binary files', load: () => import('./diff/index.ts') },
  text: { summary: 'Change the charset of text', load: () => import('./text/index.ts') },
  int: { summary: 'Show an integer in each base and byte order', load: () => import('./int.ts') },
  bits: { summary: 'Show, combine, shift and cut bits', load: () => import('./bits/index.ts') },
  sms: {
    summary: 'Split, decode, pack and unpack text messages',
    load: () => import('./sms/index.ts'),
  },
  explain: {
    summary: "Say why another program's digest differs",
    load: () => import('./explain.ts'),
  },
  'find-crc': {
    summary: 'Find the CRC or sum behind some samples',
    load: () => import('./find-crc.ts'),
  },
  convert: {
    summary: 'Convert any notation to any other',
    load: () => import('./convert/index.ts'),
  },
  inspect: {
    summary: 'Say what a string or a file holds',
    load: () => import('./inspect/index.ts'),
  },
  completion: {
    summary: 'Print the script that completes xb in a shell',
    load: () => import('./completion.ts'),
  },
};
