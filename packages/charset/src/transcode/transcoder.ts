import { type Bytes, type Incremental, incremental, readChoice, toStream } from '@x/internal';
import { type Charset, codecOf, INVALID, type Invalid, MARK, needsMark } from '../charset.ts';
import { encodingFault } from '../faults.ts';
import { WINDOW } from '../layout.ts';
import {
  createCutter,
  createPieceEncoder,
  decodePiece,
  type Piece,
  pieceFault,
} from '../pieces.ts';
import { createCollector } from './collector.ts';
import { transcodeByKernel } from './kernel.ts';
import { countLines, offsetOfUnit, textBefore } from './locate.ts';

export interface TranscodeOptions {
  /** For malformed input and characters that the target lacks, as in `decodeText` and `encodeText`. */
  invalid?: Invalid;
  /** A leading byte-order mark is carried over (the default), dropped, or written in any case. */
  bom?: 'keep' | 'strip' | 'add';
}

/** The longest character of a Unicode charset, and so enough to find a mark in. */
const FIRST_WINDOW = 4;

/**
 * Changes the charset of a stream of bytes. An error's `offset` counts bytes of the input, and it
 * also has a `line`, counted from 1.
 */
export function createTranscoder(
  from: Charset,
  to: Charset,
  options?: TranscodeOptions,
): Incremental<Uint8Array, Bytes> {
  const [source, target] = [codecOf(from), codecOf(to)];
  const invalid = readChoice(options, 'invalid', INVALID);
  const bom = readChoice(options, 'bom', ['keep', 'strip', 'add']);
  const addsMark = needsMark(target, bom === 'add');
  const cutter = createCutter(source);
  const encoder = createPieceEncoder(target, invalid);
  const output = createCollector();
  let strips = addsMark || bom === 'strip' || !!source.choose;
  let line = 1;
  if (addsMark) output.add(encoder.write(MARK) as Bytes);

  function throughText(piece: Piece): void {
    const decoded = decodePiece(piece, invalid);
    // A character that the target lacks may come before the malformed bytes.
    const whole = typeof decoded === 'number' ? textBefore(piece, decoded) : decoded;
    const skipped = Number(strips && whole[0] === MARK);
    strips &&= whole === '';
    const bytes = encoder.write(whole.slice(skipped));
    if (typeof bytes === 'number') {
      const index = bytes + skipped;
      line += countLines(whole.slice(0, index));
      throw Object.assign(encodingFault(target, whole, index, offsetOfUnit(piece, index)), {
        line,
      });
    }
    line += countLines(whole);
    if (typeof decoded === 'number') throw Object.assign(pieceFault(piece, decoded), { line });
    output.add(bytes);
  }

  function throughWindows(piece: Piece): void {
    const { codec, bytes, start } = piece;
    const hasKernel = target.kind !== 'multi-byte';
    for (let at = 0; at < bytes.length; ) {
      let window = bytes.subarray(at, at + (strips ? FIRST_WINDOW : WINDOW));
      if (at + window.length < bytes.length) window = window.subarray(0, codec.complete(window));
      const result =
        ACCELERATED && hasKernel && !strips && transcodeByKernel(window, codec, target, invalid);
      if (result) {
        output.add(result.bytes);
        line += result.lines;
      } else {
        throughText({ ...piece, bytes: window, start: start + at });
      }
      at += window.length;
    }
  }

  return incremental({
    write(chunk) {
      (source.kind === 'multi-byte' ? throughText : throughWindows)(cutter.write(chunk));
      return output.take();
    },
    end() {
      throughText(cutter.end());
      output.add(encoder.end());
      return output.take();
    },
  });
}

/** `createTranscoder` as a web stream. */
export function transcoderStream(
  from: Charset,
  to: Charset,
  options?: TranscodeOptions,
): TransformStream<Uint8Array, Bytes> {
  return toStream(createTranscoder(from, to, options));
}
