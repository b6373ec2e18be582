/** How a language reads the backslash escapes of a string. */
export interface EscapeRules {
  /** The characters that may follow a backslash on their own. */
  singles: string;
  /** The escapes by number, without their backslash. A sticky pattern. */
  numeric: RegExp;
}

/** C's `\x` takes every hex digit that follows. */
export const C: EscapeRules = {
  singles: 'abefnrtv\\\'"?',
  numeric: /x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y,
};

/** Also Go's strings. */
export const PYTHON: EscapeRules = {
  singles: 'abfnrtv\\\'"',
  numeric: /x[\da-fA-F]{2}|[0-7]{1,3}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y,
};

/** In `b'...'`, Python does not take `\u` for an escape. */
export const PYTHON_BYTES: EscapeRules = {
  singles: 'abfnrtv\\\'"',
  numeric: /x[\da-fA-F]{2}|[0-7]{1,3}/y,
};

export const JAVASCRIPT: EscapeRules = {
  singles: 'bfnrtv\\\'"`$/',
  numeric: /x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}/y,
};

export const JAVA: EscapeRules = {
  singles: 'bfnrst\\\'"',
  numeric: /[0-3][0-7]{0,2}|[4-7][0-7]?|u[\da-fA-F]{4}/y,
};

export const CSHARP: EscapeRules = {
  singles: 'abefnrtv\\\'"',
  numeric: /x[\da-fA-F]{1,4}|0|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y,
};

export const RUST: EscapeRules = {
  singles: 'nrt\\\'"',
  numeric: /x[\da-fA-F]{2}|0|u\{[\da-fA-F]{1,6}\}/y,
};

/** What the languages agree on. `\x01a` is left out: it is one byte in C and two elsewhere. */
export const ANY_LANGUAGE: EscapeRules = {
  singles: 'abefnrtv\\\'"?`$/',
  numeric:
    /x(?!0[\da-fA-F]{2}(?![\da-fA-F])|00[\da-fA-F]{2}(?![\da-fA-F]))[\da-fA-F]{2}|[0-7]{1,3}|u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|U[\da-fA-F]{8}/y,
};
