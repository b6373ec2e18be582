import { MAX_ROUNDS } from '../../../packages/explain/src/explain/graph/method.ts';
import {
  type DigestNotation,
  ownNotations,
  tableNotations,
} from '../../../packages/explain/src/explain/graph/notations.ts';
import { NAMESPACES } from '../../../packages/explain/src/explain/graph/parts.ts';
import { PBKDF2_HASHES } from '../../../packages/explain/src/explain/graph/pbkdf2.ts';
import { ORDERS, STYLES } from '../../../packages/explain/src/explain/graph/presentation.ts';
import { codeList, page, table } from '../markdown.ts';

const GRAMMAR = `\`\`\`text
recipe       = { stage "as=@" NAME } stage presentation
stage        = { [ PART ":" ] STEP } [ "join=" template ] [ "key=" template ] ALGORITHM use
template     = ( TEXT | "{" PART "}" ) { TEXT | "{" PART "}" }
use          = [ "seed-" N ] [ "length-" N ] [ "parts-" N ]
               [ "hmac" | "hmac-swapped" | "keyed" | "pbkdf2" ]
               [ "salt-before" | "salt-after" ] [ "secret-" STEP ]
               [ ( "twice" | "rounds-" N ) [ "-hex" | "-upper-hex" ] ]
presentation = [ ( "first-" | "last-" ) N "-bytes" ] [ ORDER ] { "digest:" STEP }
               [ NOTATION ] { STYLE } [ ( "first-" | "middle-" | "last-" ) N ]
               { "value:" STEP } [ "layout=" TEXT ]
\`\`\``;

const EXAMPLE = `\`\`\`js
import { reproduce } from '@x/explain';

// The first 8 hex digits of the SHA-1 of: the input's MD5 in hex, followed by a salt.
const recipe = 'md5 as=@inner @inner:to-hex join={@inner}{salt} sha1 hex first-8';
reproduce('plum', recipe, { salt: 's' }); // => 'e0e019a6'
\`\`\``;

/** The styles that a report does not mention, and so have no phrase in the code. */
const PLAIN_STYLES: Record<string, string> = {
  'no-padding': 'without any "="',
  upper: 'in upper case',
  lower: 'in lower case',
};

/** The notations whose output is no use as an example on two bytes. */
const WITHOUT_EXAMPLE = /^(text|etag|uuid-\d)$/;

const exampleOf = (word: string, { write }: DigestNotation): string =>
  WITHOUT_EXAMPLE.test(word) ? '' : `\`${write(Uint8Array.of(0x90, 0x01))}\``;

function stageBlocks(): string[] {
  return [
    '## Steps',
    `A [step](explain-steps.md) without a prefix applies to the input. To apply it to another part, put that part's name and
a colon before it, as in \`key:from-base64\`. The prefix \`fields:\` means every field, and \`message:\` means the parts after
they are joined. A stage takes up to 4 steps on each part. A step on a part also holds for all later stages.`,
    '## Joins',
    `\`join=\` builds the message from text and from parts in braces, as in \`join=v0:{time}:{input}\`. Without it, the message is
the input. \`key=\` builds the key in the same way, as in \`key={key}&\`, and needs a use that takes a key, such as \`hmac\`.
In text and in names, percent-encode white space, braces and \`%\`. A newline is \`%0A\`.`,
    table(
      ['Part', 'Meaning'],
      [
        [
          '`{input}`, `{key}`, `{salt}`',
          'That argument. The key stands in for a missing salt, and the salt for a missing key',
        ],
        [
          '`{NAME}`',
          'The field of that name. Write `{field.NAME}` if the name is another part in this table, or `fields`, `message` or `digest`',
        ],
        [
          '`{input/NAME}`',
          'That value inside an input that is JSON, a query or a form, before any step. A nested value is `{input/items.0.id}`',
        ],
        ['`{@NAME}`', 'The digest of an earlier stage, as bytes'],
        ['`{file-name}`, `{file-path}`', "The name or the path of the input's file"],
        [codeList(Object.keys(NAMESPACES)), 'The 16 bytes of that UUID namespace'],
        ['`{websocket-guid}`', 'The constant of RFC 6455'],
      ],
    ),
    '## Algorithm and use',
    'The algorithm is a name from `@x/digest/registry`, `s3-etag` for a multipart upload to S3, or `none` to print the message\nitself. The words of its use follow in this order:',
    table(
      ['Word', 'Meaning'],
      [
        ['`seed-N`', 'The seed of Murmur or xxHash, or the running value of a CRC or a checksum'],
        ['`length-N`', 'The bytes of output, for PBKDF2 or an algorithm such as BLAKE2 or SHAKE'],
        ['`parts-N`', 'The bytes in each part, for `s3-etag`. The default is 8 MiB'],
        ['`hmac`', 'HMAC under the key'],
        ['`hmac-swapped`', 'HMAC with the key and the message exchanged'],
        ['`keyed`', "The algorithm's own keyed mode"],
        [
          '`pbkdf2`',
          `PBKDF2 with the key as its salt, for ${codeList(PBKDF2_HASHES)}. It needs \`rounds-N\`. It is computed by \`node:crypto\`, or else by \`@noble/hashes\``,
        ],
        [
          '`salt-before`, `salt-after`',
          'Short for `join={salt}{input}` and `join={input}{salt}`. They cannot follow `join=` or `hmac-swapped`',
        ],
        [
          '`secret-from-hex`, `secret-from-base64`, `secret-utf-16le`, `secret-add-lf`, `secret-trim`',
          'Short for that step on the key, after a use that takes a key. Otherwise it applies to the salt, after `salt-before` or `salt-after`',
        ],
        [
          '`twice`, `twice-hex`, `twice-upper-hex`',
          'The digest of a cryptographic hash is hashed again, as bytes or as hex text',
        ],
        [
          '`rounds-N`, `rounds-N-hex`, `rounds-N-upper-hex`',
          `The same with N rounds in all, up to ${MAX_ROUNDS.toLocaleString('en')}`,
        ],
      ],
    ),
  ];
}

function presentationBlocks(): string[] {
  return [
    '## Presentation',
    'The presentation turns the last digest into text. Its words come in this order:',
    table(
      ['Word', 'Meaning'],
      [
        ['`first-N-bytes`, `last-N-bytes`', 'Keeps that part of the digest'],
        ['A [byte order](#byte-orders)', 'Reorders the bytes'],
        ['`digest:STEP`', 'Applies up to 4 steps to the bytes, such as `digest:mod-1000000`'],
        [
          'A [notation](#notations)',
          'Prints the bytes. The default is `hex`, or `etag` for `s3-etag`',
        ],
        ['[Styles](#styles)', 'Change the text'],
        ['`first-N`, `middle-N`, `last-N`', 'Keeps N characters of the text'],
        [
          '`value:STEP`',
          'Applies up to 4 steps to the final text, after the layout, such as `value:to-base64`',
        ],
        [
          '`layout=TEXT`',
          'Takes the rest of the line, spaces included. Each `#` stands for one character or list item. A layout that is too short repeats, so `layout=##:` puts colons between hex bytes',
        ],
      ],
    ),
    'The lists `bytes` and `signed-bytes` take no style and no `first-N`, `middle-N` or `last-N`.',
    '### Byte orders',
    table(
      ['Word', 'The digest is shown'],
      Object.entries(ORDERS).map(([word, { phrase }]) => [`\`${word}\``, phrase]),
    ),
    '### Notations',
    table(
      ['Word', 'The digest is shown', 'The bytes `90 01`'],
      Array.from(ownNotations(), ([word, notation]) => [
        `\`${word}\``,
        notation.phrase,
        exampleOf(word, notation),
      ]),
    ),
    'The `uuid-` notations set the version and variant bits in the first 16 bytes. A layout adds the hyphens. `text` reads the\nbytes as UTF-8.',
    `A recipe can also use these [notations of xb](../notations.md): ${codeList(tableNotations().keys())}.`,
    '### Styles',
    'Several styles must come in the order of this table.',
    table(
      ['Word', 'The text is shown'],
      Object.entries(STYLES).map(([word, { phrase }]) => [
        `\`${word}\``,
        phrase || PLAIN_STYLES[word],
      ]),
    ),
  ];
}

export default function write(): string {
  return page(
    'Recipes of explain',
    `A recipe is one line that says how a value is computed. \`explain\` reports recipes, and
[\`reproduce\`](../explain.md#reproduce-a-recipe) and \`xb explain --recipe\` follow them. You can store a recipe, because its
words keep their meaning in every release.`,
    '## Grammar',
    'White space separates the words, which must come in this order. Only the algorithm is required. Below, brackets mark\nwhat is optional, and braces mark what may repeat.',
    GRAMMAR,
    `A stage changes the parts, joins them and hashes the result. Most recipes have one stage, and the limit is 8. Each stage
but the last ends in \`as=@NAME\`, which names its digest for the later stages. The name has letters, digits, \`_\` and \`-\`.`,
    EXAMPLE,
    ...stageBlocks(),
    ...presentationBlocks(),
    '## Programs',
    '`formatRecipeCode(input, recipe, options)` writes a recipe as a program. It takes the options of `reproduce`, and a\n`language`: `javascript` for Node (the default), or `python`.',
    `- The program reads its secrets from \`KEY\` and \`SALT\` in the environment, or from \`KEY_HEX\` and \`SALT_HEX\` if they are not
  plain text. It stops if one is not set. With \`showSecrets: true\`, the secrets are written into the program.
- For an algorithm or a notation that the language lacks, JavaScript imports an xb package and Python runs the \`xb\` command.
- For a few inputs, such as JSON with half a surrogate pair, the language would give another result. \`formatRecipeCode\` then
  throws a \`RangeError\` with the reason \`no-code-for-input\`.`,
  );
}
