import { allocate, type Bytes } from '@x/internal';

/** Joins parts that do not outlive the call that adds them, in room that it keeps for reuse. */
export function createCollector(): { add(part: Uint8Array): void; take(): Bytes } {
  let room = new Uint8Array(0);
  let length = 0;
  return {
    add(part) {
      if (length + part.length > room.length) {
        const larger = allocate(Math.max(length + part.length, room.length * 2));
        larger.set(room.subarray(0, length));
        room = larger;
      }
      room.set(part, length);
      length += part.length;
    },
    take() {
      const bytes = allocate(length);
      bytes.set(room.subarray(0, length));
      length = 0;
      return bytes;
    },
  };
}
