import { parentPort } from 'node:worker_threads';
import { LintError } from '../linter/errors';
import type { View } from './snapshot';
import { TASKS, type Task, type TaskName } from './tasks';

const tasks = TASKS as Record<TaskName, (view: View, ...args: Task['args']) => unknown>;

async function resultOf({ name, view, args }: Task): Promise<unknown> {
  try {
    return await tasks[name](view, ...args);
  } catch (error) {
    // The document's diagnostics already say why it, or its configuration, cannot be read.
    if (error instanceof LintError) return undefined;
    throw error;
  }
}

parentPort?.on('message', (task: Task) => void resultOf(task).then((result) => parentPort?.postMessage(result)));
