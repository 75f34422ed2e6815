import { main } from '../../src/cli/main';
import { collector } from '../commands/harness';

/** Runs the command without starting a process, which takes longer than most jobs. A test of pipes or signals needs `sh`. */
export async function runInProcess(args: string[], cwd: string) {
  const [stdout, stderr] = [collector(), collector()];
  const previous = process.cwd();
  const spies = [
    jest.spyOn(process, 'stdout', 'get').mockReturnValue(stdout.stream),
    jest.spyOn(process, 'stderr', 'get').mockReturnValue(stderr.stream),
    // The handlers of signals would outlive the run.
    jest.spyOn(process, 'once').mockReturnValue(process),
    jest.replaceProperty(process, 'env', { ...process.env, FORCE_COLOR: undefined }),
  ];
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { status, stdout: stdout.bytes().toString(), stderr: stderr.bytes().toString() };
  } finally {
    process.chdir(previous);
    for (const spy of spies) (spy.mockRestore ?? spy.restore).call(spy);
  }
}

/** The same, for arguments as a shell takes them: separated by spaces, and perhaps in double quotes. */
export function iriLint(line: string, cwd: string) {
  if (/[<>|;&]/.test(line)) throw new Error(`this needs a shell: ${line}`);
  const args = (line.match(/(?:"[^"]*"|\S)+/g) ?? []).map((each) => each.replaceAll('"', ''));
  return runInProcess(args, cwd);
}
