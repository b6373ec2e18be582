import * as explain from '@x/explain';
import type { Table } from '../slots.ts';

/** The MD5 of "hi", which a search finds at once. */
const MD5 = '49f68a5c8493ec2c0bf489821c21fc3b';
const FOREIGN = { secret: 'mine' };

/** Modbus frames, each with its CRC. */
const FRAMES = ['01030000000ac5cd', '1103006b00037687', '010300000001840a'];

const HI = { chunks: () => [Uint8Array.of(0x68, 0x69)] };

export default {
  explain: (s) => explain.explain(s.data(), s.text(MD5), s.options({}, FOREIGN)),
  explainStream: (s) => explain.explainStream(HI, s.text(MD5), s.options({}, FOREIGN)),
  'explainStream, for its chunks': (s) =>
    explain.explainStream({ chunks: () => [s.bytes('hi')] }, MD5),
  reproduce: (s) => explain.reproduce(s.data(), s.text('md5'), s.options({}, FOREIGN)),
  'reproduce, with a key': (s) => explain.reproduce('hi', 'md5 hmac', s.options({ key: 'mine' })),
  'reproduce, for its key': (s) => explain.reproduce('hi', 'md5 hmac', { key: s.data() }),
  reproduceStream: (s) => explain.reproduceStream(HI, s.text('md5'), s.options({}, FOREIGN)),
  'reproduceStream, for its chunks': (s) =>
    explain.reproduceStream({ chunks: () => [s.bytes('hi')] }, 'md5'),
  formatRecipeCode: (s) =>
    explain.formatRecipeCode(s.data(), s.text('md5'), s.options({ language: 'python' }, FOREIGN)),
  formatReceiverCode: (s) =>
    explain.formatReceiverCode(
      { scheme: "GitHub's webhook signature", recipe: s.text('sha256 hmac hex') },
      s.options({ language: 'python' }),
    ),

  findCrc: (s) => explain.findCrc([{ message: s.bytes('123456789'), crc: 0x4b37 }], s.options({})),
  parseCrcSamples: (s) => explain.parseCrcSamples(s.text(FRAMES.join('\n')), s.options({})),
  formatCrcCode: () => {
    const [model] = explain.findCrc(explain.parseCrcSamples(FRAMES).samples).models;
    return explain.formatCrcCode(model, 'c');
  },
  listCrcLanguages: () => explain.listCrcLanguages(),
} satisfies Table;
