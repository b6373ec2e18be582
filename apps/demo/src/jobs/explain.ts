import {
  type ExplainReport,
  type Explanation,
  explain,
  explainStream,
  formatReceiverCode,
  formatRecipeCode,
  type ReproduceOptions,
} from '@x/explain';
import { type Fields, SAMPLES } from '../state/fields.ts';
import { readInput, readOther } from './digest.ts';
import { readChunks } from './files.ts';
import { readParts } from './parts.ts';
import { faultError, type Report, toFault } from './protocol.ts';

/** Source code, by the name of its language. */
export type Programs = Record<string, string>;

export interface Explained extends ExplainReport {
  /** What the receiver of a named scheme should run. */
  receiver?: Programs;
  /** For any other match, the code that gives the value: without the secrets, and with them. */
  programs?: Record<'safe' | 'whole', Programs>;
}

type ExplainRequest = Omit<Fields<'digest'>, 'extra' | 'output'> & { file?: File };

function readSamples(request: ExplainRequest): { input: Uint8Array; expected: string }[] {
  return SAMPLES.flatMap((at) => {
    const [input, expected] = [request[`input${at}`], request[`expected${at}`].trim()];
    if (expected) return { input: readOther(`Input ${at}`, input, request.notation), expected };
    if (input) throw faultError({ problem: `Sample ${at} has no value`, advice: 'enter it' });
    return [];
  });
}

function programsOf(
  match: Explanation,
  input: Uint8Array | undefined,
  parts: ReproduceOptions,
  showSecrets: boolean,
): Programs {
  const options = { ...parts, fields: { ...match.headerFields, ...parts.fields }, showSecrets };
  function write(language: 'javascript' | 'python'): string {
    try {
      return formatRecipeCode(input, match.recipe, { ...options, language });
    } catch (error) {
      const { reason, problem } = toFault(error);
      if (reason !== 'no-code-for-input') throw error;
      return `${problem}. The shell command gives the value.`;
    }
  }
  return {
    JavaScript: write('javascript'),
    Python: write('python'),
    Shell: showSecrets ? match.command : match.safeCommand,
  };
}

function receiverOf(match: Explanation): Programs | undefined {
  const JavaScript = formatReceiverCode(match, { language: 'javascript' });
  const Python = formatReceiverCode(match, { language: 'python' });
  return JavaScript && Python ? { JavaScript, Python } : undefined;
}

export async function explainValue(request: ExplainRequest, report: Report): Promise<Explained> {
  const { file, expected, key, salt, secrets } = request;
  const parts = {
    key: key ? readOther('The key', key, secrets) : undefined,
    salt: salt ? readOther('The salt', salt, secrets) : undefined,
    fields: readParts(request.parts),
    file: file?.name,
  };
  const options = {
    ...parts,
    mine: request.mine.trim() || undefined,
    samples: readSamples(request),
    onSearch: ({ share }: { share: number }) => report(share),
  };
  const input = file ? undefined : readInput(request);
  const found = file
    ? await explainStream({ size: file.size, chunks: () => readChunks(file) }, expected, {
        ...options,
        onProgress: ({ pass, passes, done }) => report((pass - 1 + done / file.size) / passes),
      })
    : explain(input as Uint8Array, expected, options);
  // What luck could have done gets no code.
  if (!found.settled) return found;
  const [best] = found.matches;
  const receiver = receiverOf(best);
  if (receiver) return { ...found, receiver };
  const [safe, whole] = [false, true].map((shows) => programsOf(best, input, parts, shows));
  return { ...found, programs: { safe, whole } };
}
