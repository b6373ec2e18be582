import type { BytesLike } from '@x/internal';

/** Bytes, or a string taken as UTF-8. */
export type ExplainInput = string | BytesLike;

/** An input too large to hold. For a `Blob`: `{size: blob.size, chunks: () => blob.stream()}`. */
export interface ExplainSource {
  /** The length in bytes. Give it only if `chunks` can be called again; without it there is one pass. */
  size?: number;
  /** The bytes from the start. A chunk is not used after the next is asked for. */
  chunks(): AsyncIterable<BytesLike> | Iterable<BytesLike>;
}

/** What the other program had besides the input. */
export interface ReproduceOptions {
  /** Tried as an HMAC key, and failing that as a salt. */
  key?: ExplainInput;
  /** Tried as a part of the message, and failing that as an HMAC key. */
  salt?: ExplainInput;
  /** Other values that may be part of the message, such as a timestamp. */
  fields?: Readonly<Record<string, ExplainInput>>;
  /** The input's path. Commands and code name it in place of its content, and it may be what was hashed. */
  file?: string;
}

/** The options of `explain`. */
export interface ExplainOptions extends ReproduceOptions {
  /** The value that your own program gave for the same input. It is explained too. */
  mine?: string;
  /** The shell that the commands are for: `sh` by default. */
  shell?: 'sh' | 'cmd' | 'powershell';
  /** More inputs, of up to 64 KiB each, with the same program's values. A match must give them all. */
  samples?: readonly { input: ExplainInput; expected: string }[];
  /** A seed to try besides the well-known ones. */
  seed?: number | bigint;
  /** The key's path, which commands then name in place of its content. */
  keyFile?: string;
  /** Called now and then while an input in memory is searched. Throw from it to stop. */
  onSearch?(progress: SearchProgress): void;
}

/** How far the search of an input in memory is. */
export interface SearchProgress {
  /** About how much of a full search is done, from 0 to 1. A match ends it sooner. */
  share: number;
  digests: number;
}

/** How far a pass over a large input is. */
export interface ExplainProgress {
  /** From 1. The search ends after any pass that finds a match. */
  pass: number;
  passes: number;
  /** Bytes read in this pass. */
  done: number;
}

/** The options of `explainStream`. */
export interface ExplainStreamOptions extends ExplainOptions {
  /** Called after each chunk. Throw from it to stop the search. */
  onProgress?(progress: ExplainProgress): void;
}

/** The options of `formatRecipeCode`. */
export interface RecipeCodeOptions extends ReproduceOptions {
  /** `javascript`, for Node, by default. */
  language?: 'javascript' | 'python';
  /** Writes the key and the salt into the code. By default it reads them from the environment. */
  showSecrets?: boolean;
}

/** The options of `formatReceiverCode`. */
export interface ReceiverCodeOptions {
  /** `javascript`, for Node, by default. */
  language?: 'javascript' | 'python';
}

/** A stretch of bytes as printable text, in which other bytes look like `<LF>` or `<c3>`. */
export interface Stretch {
  text: string;
  /** `changed` is only on this side. `secret` stands for the key or the salt, and `skipped` for bytes not shown. */
  kind: 'same' | 'changed' | 'secret' | 'skipped';
}

/** The input and the message that was hashed. In a `Parting`, your message and theirs. */
export interface Difference {
  yours: Stretch[];
  theirs: Stretch[];
}

/** One way to get the expected value. */
export interface Explanation {
  /** What the value is, in plain words. It is empty, as `mend` is, if luck could explain the fit. */
  cause: string;
  /** What to change so that the two programs agree. */
  mend: string;
  /** The well-known scheme that this is, such as "Stripe's webhook signature". */
  scheme: string | null;
  /** Many programs make values of the scheme's form, and nothing that was given points to this one. */
  isCommonForm?: boolean;
  /** It is `null` if the input was hashed as it is, or if the input is over 1 MiB. */
  difference: Difference | null;
  /** The registry's name, or `none` or `s3-etag`. */
  algorithm: string;
  /** How the input became bytes. */
  reading: string;
  /** How the digest was shown. */
  presentation: string;
  /** The probability that any one of all the candidates tried fits by luck. */
  chance: number;
  /** The whole recipe in plain words. */
  sentence: string;
  /** The explanation in the words that `reproduce` takes. */
  recipe: string;
  /** The fields that the recipe uses and that came from the expected value, as `reproduce` takes them. */
  headerFields: Record<string, string>;
  /** A shell command that prints the expected value. It holds the key and the salt. */
  command: string;
  /** The same with `"$KEY"` and `"$SALT"` in place of the secrets. */
  safeCommand: string;
}

/** The first stage at which the recipes of two values part. */
export interface Parting {
  stage: 'input' | 'field' | 'key' | 'message' | 'algorithm' | 'presentation';
  /** What each recipe does there. */
  sentence: string;
  /** What to change. It says which side only where a named scheme settles that. */
  mend: string;
  /** The two messages, if they differ. */
  difference: Difference | null;
}

/** What a search found, or what it tried if it found nothing. */
export interface ExplainReport {
  /**
   * `matches`: the value is a digest of the input as given, or a valid signature of a named scheme.
   * `explained`: something was changed on the way. `unsettled`: luck could explain what fits.
   * `unexplained`: nothing fits.
   */
  verdict: 'matches' | 'explained' | 'unsettled' | 'unexplained';
  /** The best explanation of the option `mine`, if there is one. */
  mine: Explanation | null;
  /** It is there if both values are settled and their recipes differ, or if they spell one digest. */
  parting: Parting | null;
  /** Best first. */
  matches: Explanation[];
  /** Whether the first match is beyond chance. */
  settled: boolean;
  /** If not, why, and what would help. */
  advice: string | null;
  /** With no match, the kinds of mistake that were tried, in plain words. */
  ruledOut: string[];
  /** With no match, what was not tried. */
  notTried: string[];
  /** The sentences of `advice`, each with one thing to check or to bring. */
  next: string[];
  /** What was tried before the search ended, in the words of recipes. */
  tried: {
    digests: number;
    algorithms: string[];
    readings: string[];
    presentations: string[];
    /** The count of ways to join the parts and to use the key. */
    joins: number;
    /** False if the budget of work ran out before the least likely candidates. */
    complete: boolean;
  };
}
