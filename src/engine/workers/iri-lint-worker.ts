// The entry point of a worker thread. Its name must be unlike any file of an application that bundles this package.
import { parentPort, workerData } from 'node:worker_threads';
import { Configuration, type ConfigurationCopy } from '../../config/configuration';
import { inputFileAt } from '../../io/input-file';
import { SharedState } from '../../linter/shared-state';
import { runFile } from '../run-file';
import { READY, type FileJob, type FileOutcome } from './protocol';

/** A file with more than this is left to the main thread, which can report its diagnostics as they come. */
const MAX_DIAGNOSTICS = 5000;

const configuration = Configuration.fromCopy(workerData as ConfigurationCopy);

async function checkFile({ path, folder }: FileJob): Promise<FileOutcome | undefined> {
  const outcome: FileOutcome = { events: [], isRead: false, iris: 0, diagnosticCount: 0 };
  const batches = runFile(
    inputFileAt(path, folder),
    configuration,
    {
      state: new SharedState(),
      note: (...note) => outcome.events.push({ note }),
      countFile: () => (outcome.isRead = true),
      countIris: (count) => (outcome.iris += count),
      accept: (diagnostics) => diagnostics,
    },
    (context) => {
      if (context.document.settings.remembersRun) throw new Error('a rule needs what earlier files held');
      return context.check();
    },
  );
  for await (const batch of batches) {
    if ((outcome.diagnosticCount += batch.length) > MAX_DIAGNOSTICS) return undefined;
    if (batch.length > 0) outcome.events.push(batch.map((each) => ({ ...each, excerpt: each.excerpt() })));
  }
  return outcome;
}

async function answer(job: FileJob): Promise<void> {
  // The main thread reads a file that failed again, and so reports the failure as it would without workers.
  parentPort!.postMessage(await checkFile(job).catch(() => undefined));
}

let turn = Promise.resolve();
parentPort!.on('message', (job: FileJob) => void (turn = turn.then(() => answer(job))));
parentPort!.postMessage(READY);
