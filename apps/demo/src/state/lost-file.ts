// A file does not outlive a reload. A stand-in keeps its name, and every job refuses to read it.
const LOST = 'application/x-xb-lost';

export function lostFile(name: string): File {
  return new File([], name, { type: LOST });
}

export function isLost(file: Blob): boolean {
  return file.type === LOST;
}
