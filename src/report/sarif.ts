// Sections are those of https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html
import { isAbsolute, normalize, sep } from 'node:path';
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
import { oncePerFile, repositoryPath } from './repository-path';
import { caveatsOf, errorsAndWarnings, relatedSubject, SEE_ALL } from './wording';

/** GitHub code scanning refuses a run with more. */
export const MAX_RESULTS = 25_000;
/** It accepts the others, but shows only this many, the most severe first. */
const MAX_SHOWN_RESULTS = 5000;

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

type UriOf = (file: string) => string;

/** SARIF 2.1.0, as GitHub code scanning takes it. */
export function createSarif(): Reporter {
  // Results wait as JSON, which is small and shares no string with the file.
  const [errors, warnings, style]: [string[], string[], string[]] = [[], [], []];
  const leftOut = { errors: 0, warnings: 0 };
  const codes: ViolationCode[] = [];
  const fingerprints = new Fingerprints();
  const uriOf = oncePerFile(uriOfFile);
  return {
    add(diagnostic) {
      const { code, severity, file } = diagnostic.finding;
      const isError = severity === 'error';
      if (errors.length + warnings.length + style.length === MAX_RESULTS) {
        const displaced = diagnostic.isStyle ? undefined : (style.pop() ?? (isError ? warnings.pop() : undefined));
        leftOut[isError && displaced === undefined ? 'errors' : 'warnings']++;
        if (displaced === undefined) return '';
      }
      if (!codes.includes(code)) codes.push(code);
      const fingerprint = fingerprints.next(diagnostic, uriOf(file));
      const result = inertJson(resultOf(diagnostic.finding, codes.indexOf(code), fingerprint, uriOf));
      (isError ? errors : diagnostic.isStyle ? style : warnings).push(result);
      return '';
    },
    end(summary, failures) {
      const results = [...errors, ...warnings, ...style];
      const run = [
        `"tool":${inertJson(toolOf(codes))}`,
        `"invocations":${inertJson([invocationOf(summary, failures, limitNotes(results.length, errorsAndWarnings(leftOut)))])}`,
        '"columnKind":"utf16CodeUnits"',
        `"results":[\n${results.join(',\n')}\n]`,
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

function limitNotes(count: number, leftOut: string): string[] {
  const notes = [
    leftOut !== '' && `Left out ${leftOut}, as code scanning takes ${formatCount(MAX_RESULTS)} results at most.`,
    count > MAX_SHOWN_RESULTS &&
      `GitHub shows only ${formatCount(MAX_SHOWN_RESULTS)} of these ${formatCount(count)} results, errors first.`,
  ];
  return notes.flatMap((note) => (note ? `${note} ${SEE_ALL}` : []));
}

function invocationOf(summary: Summary, failures: readonly Message[], notes: readonly string[]): Sarif.Invocation {
  const notifications = failures.map(notificationOf);
  for (const { tone, text } of caveatsOf(summary))
    notifications.push({ level: tone === 'error' ? 'error' : 'warning', message: messageOf(text) });
  for (const note of notes) notifications.push({ level: 'warning', message: messageOf(note) });
  return { executionSuccessful: summary.failures === 0, toolExecutionNotifications: notifications };
}

function notificationOf(failure: Message): Sarif.Notification {
  return { level: 'error', message: messageOf(asLine(failure)), locations: [locationOf(failure, uriOfFile)] };
}

function resultOf(finding: Finding, ruleIndex: number, fingerprint: string, uriOf: UriOf): Sarif.Result {
  const { code, severity, message, related } = finding;
  return {
    ruleId: code,
    ruleIndex,
    level: severity === 'error' ? 'error' : 'warning',
    message: messageOf(message),
    locations: [locationOf(finding, uriOf)],
    // This key is for other consumers. GitHub reads only `primaryLocationLineHash`, which its upload action adds itself.
    partialFingerprints: { 'iriHash/v1': fingerprint },
    relatedLocations: related && [
      { id: 1, ...locationOf(related, uriOf), message: messageOf(`Compare ${relatedSubject(finding)}.`) },
    ],
  };
}

function locationOf(
  { file, line, column, endLine = line, endColumn }: Pick<Finding, 'file'> & Partial<Finding>,
  uriOf: UriOf,
): Sarif.Location {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** Relative to the working folder, where code scanning looks for it (§3.4.3); a `file:` URI for an absolute path outside. */
function uriOfFile(file: string): string {
  const path = repositoryPath(file) ?? (isAbsolute(file) ? undefined : normalize(file).replaceAll(sep, '/'));
  // encodeURIComponent throws on a lone surrogate.
  return path?.toWellFormed().split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href;
}
