/** An algorithm with its settings applied. Its digests are in hex, which is cheap to pass and compare. */
export interface Job {
  /** The algorithm's name. With `length` and the settings, it makes the same job in another thread. */
  name: string;
  length?: number;
  /** Its name in a BSD-style line. */
  tag: string;
  /** Bytes in its digest. */
  size: number;
  /** False if it has to hold all of its input. */
  streams: boolean;
  hex(bytes: Uint8Array): string;
  create(): { update(bytes: Uint8Array): unknown; hex(): string };
}

/** What applies to every job. */
export interface Settings {
  seed?: bigint;
  /** Makes each job an HMAC. */
  key?: Uint8Array;
}
