import { loadConfig } from '../config/config-file';
import { IRIFactory } from '../iri/factory';
import { factoryOptionsOf, mergeSettings } from '../linter/settings';
import { explainAll, explainCode } from '../report/explain';
import { showJson, showText } from '../report/show';
import { CODES } from '../rules/codes.generated';
import { aCode, ALL_CODES } from '../rules/options';
import { defined } from '../util/option-checks';
import type { Flags } from './flags';
import { FOUND_ERRORS, OK } from './status';
import { optionsFor, type Terminal } from './terminal';

export async function show(text: string, flags: Flags, terminal: Terminal): Promise<number> {
  const configured = loadConfig(flags.config ?? true).settings;
  const settings = mergeSettings(configured, flags);
  const { outputFormat, exitZero } = { ...configured, ...defined(flags) };
  const factory = new IRIFactory(factoryOptionsOf(settings));
  let iri = factory.create(text);
  if (settings.base !== undefined && iri.isRelative) iri = factory.create(settings.base).resolve(iri);
  await terminal.write(outputFormat === 'jsonl' ? showJson(iri) : showText(iri, optionsFor(process.stdout)));
  return iri.hasViolation(false) && !exitZero ? FOUND_ERRORS : OK;
}

/** A code may be given by its number, or in any letter case. */
export async function explain(given: string | undefined, _: Flags, terminal: Terminal): Promise<number> {
  const options = optionsFor(process.stdout);
  const code = ALL_CODES.find(
    (each) => each.toLowerCase() === given?.toLowerCase() || String(CODES[each].number) === given,
  );
  if (given !== undefined && !code) aCode(given, '');
  await terminal.write(code ? explainCode(code, options) : explainAll(options));
  return OK;
}
