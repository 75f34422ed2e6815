// Sections are those of https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html
import { isAbsolute, normalize, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import type { Finding, Summary } from '../linter/diagnostic';
import { asLine, type Message } from '../linter/errors';
import type { ViolationCode } from '../rules/codes.generated';
import { formatCount, visible } from '../util/describe';
import { citation, entryOf, type CatalogueEntry } from './catalogue';
import { Fingerprints } from './fingerprints';
import { inertJson } from './reporter';
import type { Reporter } from './reporter';
import { caveatsOf, errorsAndWarnings, SEE_ALL } from './wording';

/** GitHub code scanning refuses a run with more. */
export const MAX_RESULTS = 25_000;

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** SARIF 2.1.0, as GitHub code scanning takes it. */
export function createSarif(): Reporter {
  // Results wait as JSON, which is small and shares no string with the file.
  const kept = { errors: [] as string[], warnings: [] as string[] };
  const leftOut = { errors: 0, warnings: 0 };
  const codes: ViolationCode[] = [];
  const fingerprints = new Fingerprints();
  return {
    add(diagnostic) {
      const { code, severity, file } = diagnostic.finding;
      const kind = severity === 'error' ? 'errors' : 'warnings';
      if (kept.errors.length + kept.warnings.length === MAX_RESULTS) {
        const displacesWarning = kind === 'errors' && kept.warnings.pop() !== undefined;
        leftOut[displacesWarning ? 'warnings' : kind]++;
        if (!displacesWarning) return '';
      }
      if (!codes.includes(code)) codes.push(code);
      const fingerprint = fingerprints.next(diagnostic, uriOf(file));
      kept[kind].push(inertJson(resultOf(diagnostic.finding, codes.indexOf(code), fingerprint)));
      return '';
    },
    end(summary, failures) {
      const run = [
        `"tool":${inertJson(toolOf(codes))}`,
        `"invocations":${inertJson([invocationOf(summary, failures, errorsAndWarnings(leftOut))])}`,
        '"columnKind":"utf16CodeUnits"',
        `"results":[\n${[...kept.errors, ...kept.warnings].join(',\n')}\n]`,
      ];
      return `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{\n${run.join(',\n')}}]}\n`;
    },
  };
}

/** Braces would be placeholders (§3.11.5), and `[text](target)` a link (§3.11.6). */
function messageOf(text: string): { text: string } {
  const doubled = visible(text).replace(/[{}]/g, '$&$&');
  return { text: doubled.includes('](') ? doubled.replace(/[\\[\]]/g, '\\$&') : doubled };
}

function toolOf(codes: readonly ViolationCode[]): Sarif.Tool {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the manifest lies outside the compiled tree
  const { version } = require('../../package.json') as { version: string };
  return { driver: { name: 'iri-lint', version, semanticVersion: version, rules: codes.map(entryOf).map(ruleOf) } };
}

function ruleOf({ code, category, severity, summary, advice, specs }: CatalogueEntry): Sarif.ReportingDescriptor {
  return {
    id: code,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(`${summary} ${advice}`),
    help: messageOf(`${advice} See ${specs.map(citation).join(' and ')}.`),
    helpUri: specs[0]?.url,
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: severity },
    properties: { tags: [category] },
  };
}

function invocationOf(summary: Summary, failures: readonly Message[], leftOut: string): Sarif.Invocation {
  const notifications = failures.map(notificationOf);
  for (const { tone, text } of caveatsOf(summary))
    notifications.push({ level: tone === 'error' ? 'error' : 'warning', message: messageOf(text) });
  if (leftOut !== '') {
    const text = `Left out ${leftOut}, as code scanning takes ${formatCount(MAX_RESULTS)} results at most. ${SEE_ALL}`;
    notifications.push({ level: 'warning', message: messageOf(text) });
  }
  return { executionSuccessful: summary.failures === 0, toolExecutionNotifications: notifications };
}

function notificationOf(failure: Message): Sarif.Notification {
  return { level: 'error', message: messageOf(asLine(failure)), locations: [locationOf(failure)] };
}

function resultOf(finding: Finding, ruleIndex: number, fingerprint: string): Sarif.Result {
  const { code, severity, message, related } = finding;
  return {
    ruleId: code,
    ruleIndex,
    level: severity === 'error' ? 'error' : 'warning',
    message: messageOf(message),
    locations: [locationOf(finding)],
    // GitHub's upload action adds its own `primaryLocationLineHash`, and warns if it finds another value under that key.
    partialFingerprints: { 'iriHash/v1': fingerprint },
    relatedLocations: related && [{ id: 1, ...locationOf(related), message: messageOf('The other spelling.') }],
  };
}

function locationOf({
  file,
  line,
  column,
  endLine = line,
  endColumn,
}: Pick<Finding, 'file'> & Partial<Finding>): Sarif.Location {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** Relative to the working folder, where code scanning looks for it (§3.4.3); a `file:` URI for a path outside. */
function uriOf(file: string): string {
  const path = isAbsolute(file) ? relative(process.cwd(), file) : normalize(file);
  // The trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
  const segments = Buffer.from(path).toString().split(sep);
  const isOutside = isAbsolute(file) && (segments[0] === '..' || isAbsolute(path));
  return isOutside ? pathToFileURL(file).href : segments.map(encodeURIComponent).join('/');
}
