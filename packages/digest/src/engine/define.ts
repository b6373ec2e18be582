import { assertEncoded, assertOptions, lazy, wholeCharacters } from '@x/internal';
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
  function digest(): Value {
    textToBytes(held, offset);
    return state.digest();
  }
  const hasher: Hasher<Value> = {
    update(data: Data) {
      assertEncoded(data);
      const text = typeof data === 'string' ? held + data : held;
      const whole = typeof data === 'string' ? wholeCharacters(text) : text.length;
      if (whole > 0) state.update(textToBytes(text.slice(0, whole), offset));
      held = text.slice(whole);
      offset += whole;
      if (typeof data !== 'string') {
        state.update(data);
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
    hex(data: Data, options?: Options): string {
      const bytes = toBytes(data);
      const direct = ACCELERATED && engine().hex?.(bytes, readOptions(options));
      return direct || format.hex(algorithm(bytes, options));
    },
    bytes: (data: Data, options?: Options) => format.bytes(algorithm(data, options)),
    create: (options?: Options) =>
      createHasher(engine().start(readOptions(options)), format, '', 0),
  });
}
