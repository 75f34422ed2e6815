import { LINT_OPTIONS, type LintOptions } from '../config/options';
import { Runner } from '../engine/runner';
import type { Input } from '../io/input-files';
import type { Diagnostic, Finding } from '../linter/diagnostic';
import { shape } from '../util/option-checks';
import { checkedInputs } from './arguments';
import { findingsOf, type Results } from './results';

/** Every finding in the inputs, in order: what `iri-lint check` reports. */
export function lint(inputs: Input | readonly Input[], options: LintOptions = {}): Results<Finding> {
  shape(LINT_OPTIONS)(options, '');
  const runner = new Runner(options);
  const inputFiles = runner.findInputFiles(checkedInputs(inputs));
  async function* batches(): AsyncGenerator<Diagnostic[]> {
    yield* runner.check(inputFiles);
    runner.noteUnusedBaseline();
  }
  return findingsOf(runner, runner.summary, batches());
}
