// What `xb hex`, `xb base64` and `xb base32` share.
import type { Command } from 'commander';
import { wholeNumber } from '../flags.ts';
import {
  addInputFlags,
  type Input,
  type InputFlags,
  resolveInputs,
  withInput,
} from '../io/input.ts';
import { addOutputFlag, type OutputFlags, type Write, withOutput } from '../io/output.ts';
import { releasing } from '../io/release.ts';
import { wrapLines } from '../io/wrap.ts';

interface Coder {
  write(chunk: Uint8Array): Uint8Array;
  end(): Uint8Array;
}

export interface CodecFlags extends InputFlags, OutputFlags {
  decode?: boolean;
  wrap?: number;
}

interface Codec {
  createEncoder(): Coder;
  createParser(): Coder;
}

export function addCodecFlags(command: Command, width?: number): Command {
  command
    .argument('[files...]', 'inputs, joined in order; standard input by default')
    .option('-d, --decode', 'decode')
    .option(
      '-w, --wrap <columns>',
      'break lines at this width; 0 for no line end at all',
      wholeNumber(),
      width,
    );
  return addOutputFlag(addInputFlags(command));
}

async function encode(inputs: Input[], encoder: Coder, write: Write, width: number): Promise<void> {
  const lines = wrapLines(write, width);
  const put = releasing(lines.write);
  for (const input of inputs) {
    await withInput(input, async () => {
      for await (const chunk of input.chunks()) put(encoder.write(chunk));
    });
  }
  lines.write(encoder.end());
  lines.end();
}

async function decode(inputs: Input[], codec: Codec, write: Write): Promise<void> {
  const { withNotation } = await import('../io/notation.ts');
  const put = releasing(write);
  for (const input of inputs) {
    await withNotation(input, async (chunks) => {
      const parser = codec.createParser();
      for await (const chunk of chunks) put(parser.write(chunk));
      write(parser.end());
    });
  }
}

export async function runCodec(files: string[], flags: CodecFlags, codec: Codec): Promise<void> {
  const inputs = await resolveInputs(files, flags);
  await withOutput(flags.output, (write) =>
    flags.decode
      ? decode(inputs, codec, write)
      : encode(inputs, codec.createEncoder(), write, flags.wrap ?? Number.MAX_SAFE_INTEGER),
  );
}
