import { assertOptions, lazy, loneSurrogate, wholeCharacters } from '@x/internal';
import type { Algorithm, Data, Hasher } from '../algorithm.ts';
import { textToBytes, toBytes } from './data.ts';
import type { Engine, State } from './engine.ts';
import type { Format } from './formats.ts';

/** `held` is a high surrogate that waits for its other half, and `offset` counts the input before it. */
function createHasher<Value>(
  state: State<Value>,
  format: Format<Value>,
  held: string,
  offset: number,
): Hasher<Value> {
  const digest = (): Value => {
    if (held) throw loneSurrogate(offset);
    return state.digest();
  };
  const hasher: Hasher<Value> = {
    update(data: Data) {
      if (typeof data === 'string') {
        const text = held + data;
        const whole = wholeCharacters(text);
        state.update(textToBytes(text.slice(0, whole), offset));
        held = text.slice(whole);
        offset += whole;
      } else {
        if (held) throw loneSurrogate(offset);
        state.update(toBytes(data));
        offset += data.length;
      }
      return hasher;
    },
    digest,
    hex: () => format.hex(digest()),
    bytes: () => format.bytes(digest()),
    clone: () => createHasher(state.clone(), format, held, offset),
  };
  return hasher;
}

function hexOf<Value, Parameters>(
  engine: Engine<Value, Parameters>,
  format: Format<Value>,
  bytes: Uint8Array,
  parameters: Parameters,
): string {
  return engine.hex?.(bytes, parameters) ?? format.hex(engine.once(bytes, parameters));
}

/** Gives an engine the public shape. The engine is made on first use. */
export function defineAlgorithm<Value, Options = undefined, Parameters = void>(
  format: Format<Value>,
  makeEngine: () => Engine<Value, Parameters>,
  readOptions = assertOptions as (options?: Options) => Parameters,
): Algorithm<Value, Options> {
  const engine = lazy(makeEngine);
  const algorithm = (data: Data, options?: Options): Value =>
    engine().once(toBytes(data), readOptions(options));
  return Object.assign(algorithm, {
    hex: (data: Data, options?: Options): string =>
      ACCELERATED
        ? hexOf(engine(), format, toBytes(data), readOptions(options))
        : format.hex(algorithm(data, options)),
    bytes: (data: Data, options?: Options) => format.bytes(algorithm(data, options)),
    create: (options?: Options) =>
      createHasher(engine().start(readOptions(options)), format, '', 0),
  });
}
