import { type JobName, type Report, toFault } from './protocol.ts';

/** A job's code is fetched when it is first asked for. */
export const JOBS = {
  convert: async () => (await import('./convert.ts')).convert,
  format: async () => (await import('./convert.ts')).format,
  digest: async () => (await import('./digest.ts')).digest,
  search: async () => (await import('./digest.ts')).search,
  explain: async () => (await import('./explain.ts')).explainValue,
  crc: async () => (await import('./crc.ts')).solveCrc,
  repair: async () => (await import('./repair.ts')).repair,
  sms: async () => (await import('./sms.ts')).split,
  inspect: async () => (await import('./inspect.ts')).identify,
};

const REPORT_EVERY_MS = 100;

addEventListener('message', async ({ data }: MessageEvent<{ name: JobName; request: never }>) => {
  let reportedAt = 0;
  const report: Report = (progress) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    postMessage({ progress });
  };
  try {
    const job: (request: never, report: Report) => unknown = await JOBS[data.name]();
    postMessage({ result: await job(data.request, report) });
  } catch (error) {
    postMessage({ fault: toFault(error) });
  }
});
