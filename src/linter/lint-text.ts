import { HEAD_LENGTH, identify } from '../formats/detect';
import { FatalInputError, type OnNote } from '../formats/reader';
import { encodeComponent } from '../iri/encode';
import { applyEdits, shifted, type Edit } from '../util/edits';
import { aBoolean, aFunction, aString, shape } from '../util/option-checks';
import type { Finding } from './diagnostic';
import type { Document } from './document';
import { LintError, type Message } from './errors';
import { FileLinter } from './file-linter';
import { FIX_SETTINGS, revisionOf, type FixSettings } from './fix';
import { LinterSettings } from './linter-settings';
import { Collector } from './project/collector';
import { asListedVocabulary, canDefine, type Contribution } from './project/contribution';
import { judge } from './project/judge';
import { hasHeaderWord } from './project/names';
import { fullIndexReason, MAX_MENTIONS, ProjectIndex, uncheckedProjectNote } from './project/project-index';
import type { Verdicts } from './project/verdicts';
import { withVocabulariesRead } from './rules/vocabulary';
import { vocabulariesIn } from './project/listed-vocabularies';
import { Rewriter } from './respell/rewriter';
import { Trial, type DryRun } from './respell/trial';
import { UnsafeFixes } from './respell/unsafe-fixes';
import { SETTINGS, type Settings } from './settings';
import { SharedState } from './shared-state';
import { parseText, type ParsedChunk } from './stream-parser';
import { Trust } from './trust';

/** The options of `lintText`: a file's settings, and these. */
export interface TextOptions extends Settings {
  /** A file's name, path or URL. Its extension tells the format, and it is the base of RDF that has no other. */
  readonly name?: string;
  /** The document's own URL, if `name` does not tell it. */
  readonly url?: string;
  /** Leaves warnings out. */
  readonly errorsOnly?: boolean;
  /** Says that the text was decoded by a guess, so that nothing beyond ASCII is an error or is fixed. */
  readonly isEncodingGuessed?: boolean;
  /** Gives the text of a file that a setting such as `contexts` or `vocabularies` names. Without it, no file can be named. */
  readonly readFile?: (path: string) => string;
  /** Gives the text of a JSON-LD context that the document names by a relative reference, or `undefined` to leave it unloaded. */
  readonly readNearbyFile?: (reference: string) => string | undefined;
  /** Called with each note on a guess, such as the format or the columns that were taken. */
  readonly onNote?: (note: Message) => void;
}

/** The options of `fixText`. */
export interface FixTextOptions extends TextOptions, FixSettings {}

/** A replacement in the text that was linted, both by string indices and by lines and columns from 1. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** Already escaped as the format needs it at that place. */
  readonly text: string;
  /** Whether `fixText` makes this change without `unsafe`. */
  readonly safe: boolean;
}

/** A finding, with what an editor needs to fix it. */
export interface TextFinding extends Finding {
  /** Empty where there is no fix, or it cannot be written at this place. */
  readonly edits: readonly TextEdit[];
}

const TEXT_OPTIONS = {
  ...SETTINGS,
  name: aString,
  url: aString,
  errorsOnly: aBoolean,
  isEncodingGuessed: aBoolean,
  readFile: aFunction,
  readNearbyFile: aFunction,
  onNote: aFunction,
};
const BOM = '\uFEFF';
const UNNAMED = '<text>';

/**
 * Every finding in a document, in order: what `iri-lint check` reports for a file with this text.
 * @throws TypeError for a wrong option, and LintError for text that cannot be read in its format at all.
 */
export function lintText(text: string, options: TextOptions = {}): TextFinding[] {
  shape(TEXT_OPTIONS)(options, '');
  return lintInProject(text, options, undefined);
}

/** `lintText` for a document of a larger project. Without `verdicts`, the document and its `vocabularies` are the project. */
export function lintInProject(text: string, options: TextOptions, verdicts: Verdicts | undefined): TextFinding[] {
  return withProject(text, options, verdicts, (document, body) => {
    const linter = new FileLinter(document);
    const findings: TextFinding[] = [];
    for (const [parsed, offset] of chunksWithOffsets(document, text, body)) {
      const placed = (edit: Edit, safe: boolean): TextEdit => {
        const { start, end, text } = shifted(edit, offset);
        return { start, end, ...parsed.chunk.rangeOf(edit), text, safe };
      };
      for (const diagnostic of linter.lint(parsed)) {
        const { finding, edits, isFixable } = diagnostic;
        if (document.run.isRepeat(diagnostic) || (options.errorsOnly && finding.severity !== 'error')) continue;
        findings.push({ ...finding, edits: edits.map((edit) => placed(edit, isFixable)) });
      }
    }
    return findings;
  });
}

/**
 * The document with its fixes applied: what `iri-lint fix` makes of a file with this text.
 * @throws TypeError for a wrong option, and LintError for text that cannot be read in its format at all.
 */
export function fixText(text: string, options: FixTextOptions = {}): string {
  shape({ ...TEXT_OPTIONS, ...FIX_SETTINGS })(options, '');
  return withProject(text, options, undefined, (document, body) => {
    const linter = new FileLinter(document);
    const rewriter = options.unsafe ? unsafeRewriter(document, body, options) : undefined;
    let fixed = text.slice(0, text.length - body.length);
    for (const parsed of parseText(rewriter?.document ?? document, body)) {
      const revision = revisionOf(parsed.chunk, rewriter?.changesIn(parsed) ?? linter.fix(parsed, options));
      fixed += applyEdits(revision.text, revision.edits);
    }
    return fixed;
  });
}

function unsafeRewriter(document: Document, body: string, fixes: FixSettings): Rewriter {
  const unsafeFixes = new UnsafeFixes(fixes);
  const { plan } = unsafeFixes;
  const silent = { ...document, note: () => undefined };
  function read(dryRun: DryRun): void {
    for (const parsed of parseText(dryRun.document, body)) dryRun.add(parsed);
    dryRun.end();
  }
  read(unsafeFixes.survey(silent));
  if (!unsafeFixes.isEmpty) {
    do read(new Trial(plan, silent, { fixes }));
    while (plan.endRound());
  }
  return new Rewriter(plan, document, { fixes });
}

/** The chunks of `body`, each with the offset that turns its positions into indices of the whole text, BOM included. */
export function* chunksWithOffsets(document: Document, text: string, body: string): Generator<[ParsedChunk, number]> {
  let reached = text.length - body.length;
  for (const parsed of parseText(document, body)) {
    yield [parsed, reached - parsed.chunk.start];
    reached += parsed.chunk.end - parsed.chunk.start;
  }
}

/** What a document adds to a `ProjectIndex`. If it cannot be read to its end, `onFailure` gets the reason. */
export function contributionOf(
  text: string,
  options: TextOptions,
  onFailure?: (error: LintError) => void,
): Contribution {
  return withDocument(text, { ...options, onNote: undefined }, (document, body) => {
    const collector = new Collector(document);
    try {
      for (const parsed of parseText(document, body)) collector.add(parsed);
    } catch (error) {
      if (!(error instanceof LintError || error instanceof FatalInputError)) throw error;
      collector.contribution.isDamaged = true;
      onFailure?.(
        error instanceof LintError ? error : new LintError([{ file: document.name, message: error.message }]),
      );
    }
    return collector.contribution;
  });
}

/** What a file of the setting `vocabularies` defines. A fault that reading survives is left for when it is checked. */
export function contributionOfVocabulary(name: string, text: string): Contribution {
  return contributionOf(text, { name }, (error) => {
    throw error;
  });
}

/** Like `withDocument`, with settings that know the project. */
function withProject<T>(
  text: string,
  options: TextOptions,
  verdicts: Verdicts | undefined,
  work: (document: Document, body: string) => T,
): T {
  return withDocument(text, options, (document, body) => {
    const { name, settings, readFile, note } = document;
    const paths = options.vocabularies?.filter((each) => typeof each === 'string') ?? [];
    const listed = paths.map((path) => contributionOfVocabulary(path, readFile(path)));
    const vocabularies = vocabulariesIn(listed);
    const given = withVocabulariesRead(options, (path) => (path === paths[0] ? vocabularies : []));
    if (verdicts) return work({ ...document, settings: new LinterSettings(given, settings.format, verdicts) }, body);
    const isProject = listed.length > 0 || (settings.needsProject && canDefine(settings.format) && hasHeaderWord(body));
    if (!isProject) return work(document, body);
    const others = listed.filter(({ file }) => file !== name).map(asListedVocabulary);
    const own = contributionOf(text, options);
    const isFull = own.mentions.size > MAX_MENTIONS;
    if (isFull) note(uncheckedProjectNote(fullIndexReason()), 'project');
    const project = judge(new ProjectIndex(isFull ? [] : [own, ...others]), vocabularies);
    for (const { message } of project.notes) note(message, 'project');
    return work({ ...document, settings: new LinterSettings(given, settings.format, project) }, body);
  });
}

/** Calls `work` with the document and its text after any BOM, and gives a fatal error the document's name. */
export function withDocument<T>(text: string, options: TextOptions, work: (document: Document, body: string) => T): T {
  aString(text, 'text');
  const { name = UNNAMED, readFile = refuseFile, onNote } = options;
  const body = text.startsWith(BOM) ? text.slice(BOM.length) : text;
  const note: OnNote = (message, topic) => onNote?.({ file: name, message, topic });
  try {
    const head = body.slice(0, HEAD_LENGTH);
    const { format, evidence: formatEvidence } = identify(name, head, options);
    const encodingEvidence = options.isEncodingGuessed ? 'guessed' : 'stated';
    const document: Document = {
      name,
      settings: new LinterSettings(options, format),
      url: options.url ?? (options.name === undefined ? undefined : urlOf(name)),
      run: new SharedState(),
      trust: new Trust({ name }, { format, formatEvidence, encodingEvidence, head }, options),
      encodingName: () => options.encoding ?? 'UTF-16',
      readFile,
      readNearbyFile: options.readNearbyFile,
      note,
    };
    return work(document, body);
  } catch (error) {
    throw error instanceof FatalInputError ? new LintError([{ file: name, message: error.message }]) : error;
  }
}

/** There may be no working folder here, so a relative path is taken to start at the root. */
function urlOf(name: string): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return name;
  return `file:///${encodeComponent(name.replaceAll('\\', '/').replace(/^\/+/, ''), 'path')}`;
}

function refuseFile(path: string): never {
  throw new LintError([{ file: path, message: 'no file can be read here; give the option readFile' }]);
}
