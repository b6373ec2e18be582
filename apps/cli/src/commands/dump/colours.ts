import { type ByteClass, byteClass } from '@x/hex/dump';
import picocolors from 'picocolors';

const { gray, green, magenta, cyan, yellow } = picocolors.createColors(true);

const COLOURS: Record<ByteClass, (text: string) => string> = {
  null: gray,
  space: green,
  control: magenta,
  printable: cyan,
  high: yellow,
};

export function paintByClass(text: string, byte: number): string {
  return COLOURS[byteClass(byte)](text);
}
