/** The same random-looking bytes on every run, from xorshift32. */
export function randomBytes(length: number): Uint8Array<ArrayBuffer> {
  let state = 0x2545f491;
  return new Uint8Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 24;
  });
}

const WORDS = {
  ASCII: 'the quick brown fox jumps over a lazy dog, and then it runs back to the river.',
  Latin:
    'le cafe de la gare est fermé pendant l’été, mais nous pouvons déjeuner près du fleuve avec les élèves.',
  Cyrillic: 'утром над рекой стоял густой туман, и лодки медленно шли к другому берегу.',
  CJK: '今天 天气很好， 我们 一起去 河边 散步。 明日は 雨が 降るかも しれません。 2024年',
  emoji: '😀 🎉🎉 👍🏽 ok 🚀 ❤️ 🌍🌙 yes! 🙂',
};

export type Script = keyof typeof WORDS;
export const SCRIPTS = Object.keys(WORDS) as Script[];

/** Words of a script in random order, as UTF-8 of exactly `size` bytes. */
export function sampleUtf8(script: Script, size: number): Uint8Array<ArrayBuffer> {
  const words = WORDS[script].split(' ');
  const picked = Array.from(randomBytes(size / 2), (byte) => words[byte % words.length]);
  // Even the shortest sample has the script's own characters.
  const first = words.find((word) => /[^ -~]/.test(word)) ?? '';
  const bytes = new Uint8Array(size).fill(0x20);
  new TextEncoder().encodeInto([first, ...picked].join(script === 'CJK' ? '' : ' '), bytes);
  return bytes;
}

/** The same as a flat string, stored as one that was read from a file is. */
export function sampleText(script: Script, size: number): string {
  return new TextDecoder().decode(sampleUtf8(script, size));
}

/** A flat copy of ASCII text, whichever way it was built. */
export function flat(text: string): string {
  return new TextDecoder().decode(new TextEncoder().encode(text));
}
