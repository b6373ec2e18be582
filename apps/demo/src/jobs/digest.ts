import { encodeBase64, encodeBase64Url } from '@x/base64';
import { type CryptographicAlgorithm, hmac } from '@x/digest';
import { getAlgorithm, type NamedAlgorithm } from '@x/digest/registry';
import { encodeHex } from '@x/hex';
import { getNotation } from '@x/notation';
import { quote, withBytes } from './code.ts';
import { MAX_HELD, readChunks } from './files.ts';
import { faultError, type Report, toFault } from './protocol.ts';

export interface Source {
  input: string;
  notation: string;
  file?: File;
}

const OUTPUTS = { hex: encodeHex, base64: encodeBase64, base64url: encodeBase64Url };

export type Output = keyof typeof OUTPUTS;

export interface Digest {
  name: string;
  bytes: Uint8Array;
  forms: Record<Output, { text: string; code: string }>;
}

interface DigestRequest extends Source {
  /** The algorithms, with commas between them. */
  names: string;
  /** Asks for the HMAC of each algorithm that has one. */
  key?: string;
  /** The notation of the key. */
  secrets?: string;
}

/** The most that an algorithm which cannot stream is given. */
const MAX_UNSTREAMED = 2 ** 28;

export function readInput({ input, notation }: Source): Uint8Array {
  return getNotation(notation).parse(input, { maxFill: MAX_HELD });
}

/** Reads a box other than the input, and names it in a fault. */
export function readOther(name: string, input: string, notation: string): Uint8Array {
  try {
    return readInput({ input, notation });
  } catch (error) {
    const { problem, advice } = toFault(error);
    throw faultError({ problem: `${name} cannot be read as ${notation}. ${problem}`, advice });
  }
}

function codeFor(
  { name, kind }: NamedAlgorithm,
  output: Output,
  isKeyed: boolean,
  bytes: Uint8Array | undefined,
): string {
  const plain = kind === 'crc' ? `getAlgorithm(${quote(name)})` : name;
  const algorithm = isKeyed ? `hmac(${plain}, key)` : plain;
  const encode = output === 'base64' ? 'encodeBase64' : 'encodeBase64Url';
  const [hasher, argument] = bytes ? [algorithm, 'bytes'] : ['hasher', ''];
  const imported = [!bytes && 'digestStream', isKeyed && 'hmac', kind !== 'crc' && name];
  const own = imported.filter(Boolean).join(', ');
  const code = [
    output !== 'hex' && `import { ${encode} } from '@x/base64';`,
    own && `import { ${own} } from '@x/digest';`,
    kind === 'crc' && "import { getAlgorithm } from '@x/digest/registry';",
    isKeyed && '// `key` is your key, as a string or a Uint8Array.',
    !bytes && `const hasher = await digestStream(${algorithm}, file);`,
    output === 'hex' ? `${hasher}.hex(${argument});` : `${encode}(${hasher}.bytes(${argument}));`,
  ]
    .filter(Boolean)
    .join('\n');
  return bytes ? withBytes(code, bytes) : code.replace(/\n(?!import)/, '\n\n');
}

export function assertStreams(algorithms: { name: string; streams: boolean }[], file?: File): void {
  const holder = algorithms.find(({ streams }) => !streams);
  if (!holder || !file || file.size <= MAX_UNSTREAMED) return;
  throw new RangeError(`${holder.name} holds all of its input, up to 256 MiB. Remove it to go on.`);
}

/** Feeds all the hashers in one pass over the input. Gives the bytes of typed input. */
export async function hashSource(
  source: Source,
  hashers: { update(bytes: Uint8Array): unknown }[],
  report: Report,
): Promise<Uint8Array | undefined> {
  const { file } = source;
  const typed = file ? undefined : readInput(source);
  let done = 0;
  // Cancelling ends the worker, so the loop needs no signal.
  for await (const chunk of typed ? [typed] : readChunks(file as File)) {
    for (const hasher of hashers) hasher.update(chunk);
    done += chunk.length;
    if (file) report(done / file.size);
  }
  return typed;
}

export async function digest(request: DigestRequest, report: Report): Promise<Digest[]> {
  const { file, names, secrets = 'text' } = request;
  const key = request.key ? readOther('The key', request.key, secrets) : undefined;
  const algorithms = [...new Set(names.split(',').map(getAlgorithm))].filter(
    ({ kind }) => !key || kind === 'cryptographic',
  );
  assertStreams(algorithms, file);
  const hashers = algorithms.map((algorithm) =>
    (key ? hmac(algorithm as CryptographicAlgorithm<never>, key) : algorithm).create(),
  );
  const input = await hashSource(request, hashers, report);
  return algorithms.map((algorithm, index) => {
    const bytes = hashers[index].bytes();
    const forms = Object.entries(OUTPUTS).map(([output, encode]) => [
      output,
      { text: encode(bytes), code: codeFor(algorithm, output as Output, !!key, input) },
    ]);
    return { name: algorithm.name, bytes, forms: Object.fromEntries(forms) };
  });
}

/** The names of the algorithms that a query may mean. */
export function search({ query }: { query: string }): string[] {
  try {
    return [getAlgorithm(query.replace(/^\s*hmac[- ]?(?=\w)/i, '')).name];
  } catch (error) {
    return Object(error).candidates ?? [];
  }
}
