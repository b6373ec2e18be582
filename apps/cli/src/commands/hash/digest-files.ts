import type { Job, Settings } from '@x/checksums';
import { claimStandardInput, fileInput, isStandardInput } from '../../io/input.ts';
import { startProgress } from '../../io/progress.ts';
import { digestFile, type OnLongFile, type Outcome } from './digest-file.ts';
import { createPool } from './pool.ts';
import type { HashReport } from './report.ts';
import type { Setup } from './setup.ts';

export interface Task {
  name: string;
  /** Tasks with the same jobs should share this array. */
  jobs: readonly Job[];
}

/** The tasks, in a form that can be copied to a worker. */
export interface FilesPlan {
  kind: 'files';
  names: string[];
  /** For each name, its place in `jobLists`. */
  choices: number[];
  jobLists: Pick<Job, 'name' | 'length'>[][];
  settings: Settings;
}

/** Work that takes longer than starting a worker does, as bytes to hash. */
const WORTH_A_WORKER = 96 * 1024 * 1024;

/** Opening and closing a file takes about as long as hashing this many bytes. */
const COST_OF_A_FILE = 12 * 1024;

/** With -j, a file from this size is cut into pieces. */
const SEVERAL_PIECES = 2 * 1024 * 1024;

function planOf(tasks: readonly Task[], settings: Settings): FilesPlan {
  const lists = [...new Set(tasks.map(({ jobs }) => jobs))];
  return {
    kind: 'files',
    names: tasks.map(({ name }) => name),
    choices: tasks.map(({ jobs }) => lists.indexOf(jobs)),
    jobLists: lists.map((jobs) => jobs.map(({ name, length }) => ({ name, length }))),
    settings,
  };
}

/** The size of the file, if threads should share it. */
function sizeToShare({ name, jobs }: Task, threads: number | undefined): number | undefined {
  if (jobs.length > 1 || jobs[0].tag !== 'BLAKE3' || threads === 1 || name === '-')
    return undefined;
  const { size = 0 } = fileInput(name);
  return size >= (threads ? SEVERAL_PIECES : WORTH_A_WORKER) ? size : undefined;
}

/**
 * Hashes files, and calls `onOutcome` in their order until it returns false. Without -j, workers start
 * once the files read so far suggest that enough work remains.
 */
export async function digestFiles(
  tasks: readonly Task[],
  { settings, threads }: Setup,
  report: HashReport,
  onOutcome: (outcome: Outcome, index: number) => boolean,
): Promise<void> {
  for (const task of tasks) if (isStandardInput(task.name)) claimStandardInput(task.name, task);

  const sharedSize = tasks.length === 1 ? sizeToShare(tasks[0], threads) : undefined;
  if (sharedSize) {
    const { digestInPieces } = await import('./blake3-pieces.ts');
    onOutcome(await digestInPieces(tasks[0].name, sharedSize, threads), 0);
    return;
  }

  const pool = createPool<Outcome>(tasks.length, threads, () => planOf(tasks, settings));
  let started = 0;
  let bytesRead = 0;

  function considerWorkers(bytesSeen: number): void {
    const work = (tasks.length - started) * (bytesSeen / started + COST_OF_A_FILE);
    if (threads || work >= WORTH_A_WORKER) pool.recruit();
  }

  const onLongFile: OnLongFile = (name, size) => {
    report.flush();
    considerWorkers(bytesRead + size);
    return startProgress(name, size);
  };

  await pool.run((index) => {
    started = index + 1;
    considerWorkers(bytesRead);
    const outcome = digestFile(tasks[index].name, tasks[index].jobs, onLongFile);
    if ('size' in outcome) bytesRead += outcome.size;
    return outcome;
  }, onOutcome);
}
