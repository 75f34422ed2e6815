import type { Occurrence, ParseError } from '../formats/reader';
import { maskPasswords, passwordSpan } from '../syntax/password';
import { split } from '../syntax/split';
import type { Edit, Span } from '../util/edits';
import { lazy } from '../util/lazy';
import { detached } from '../util/strings';
import { badBytesIn } from './bad-bytes';
import type { Diagnostic, Excerpt, Finding, Place, SourceRange } from './diagnostic';
import { ownUrlOf, type Document } from './document';
import { violationOf, type LinterViolation } from './file-rules';
import { isStyle } from './settings';
import { SourceMap } from './source-map';
import type { ParsedChunk } from './stream-parser';

const NO_EDITS: readonly Edit[] = [];

/** Gives violations their places and excerpts in one chunk, as far as the document is trusted. */
export class DiagnosticBuilder {
  /** An excerpt must mask these even if escapes hide them from a pattern. */
  readonly #passwords = lazy((): Span[] => this.parsed.occurrences.flatMap(passwordInSource));
  readonly #badBytesInIris = lazy((): Set<number> => badBytesIn(this.parsed.chunk.text, this.parsed.occurrences));

  constructor(
    private readonly document: Document,
    private readonly parsed: ParsedChunk,
  ) {}

  placeOf({ start, termStart = start }: Occurrence): Place {
    const { line, column } = this.parsed.chunk.placeOf(termStart);
    return { file: this.document.name, line, column };
  }

  /** A range that does not keep the chunk in memory. */
  detachedRangeOf({ start, end, termStart = start }: Occurrence): SourceRange {
    const range = this.#rangeOf({ start: termStart, end });
    const { before, marked, after, ...cuts } = range.excerpt();
    return withExcerpt(range, { before: detached(before), marked: detached(marked), after: detached(after), ...cuts });
  }

  ofParseError(error: ParseError): Diagnostic {
    const { code, start, end, replacement, onceKey } = error;
    const edit = replacement === undefined ? undefined : { start, end, text: replacement };
    const violation = violationOf(code, { message: error.message }, '', this.document.settings);
    const { trust } = this.document;
    const isTolerated =
      trust.hasOnlyWarnings ||
      (trust.toleratesFaultsOutsideIris && this.#isOutsideIris(error)) ||
      (trust.toleratesDialects && error.isOfDialect);
    const graded: LinterViolation = isTolerated ? { ...violation, severity: 'warning' } : violation;
    return { ...this.#build(graded, null, error, edit, 0), onceKey };
  }

  /** `subject` is the text that the violation's own indices count in. `span` and `edit` count in the chunk. */
  ofViolation(
    violation: LinterViolation,
    occurrence: Occurrence,
    subject: string,
    span: Span,
    edit: Edit | undefined,
  ): Diagnostic {
    const { trust, settings } = this.document;
    // Tests are full of made-up names such as `urn:a`, which every parser reads.
    const isMadeUp =
      trust.isTestData && violation.code === 'SCHEME_PATTERN_MATCH_FAILED' && !settings.given.rules?.[violation.code];
    const isDoubtful = violation.severity === 'error' && (isMadeUp || !trust.allowsError(this.parsed.chunk.text, span));
    const graded: LinterViolation = isDoubtful ? { ...violation, severity: 'warning' } : violation;
    const isResolvedAgainstFileUrl =
      subject !== occurrence.text && subject.startsWith('file:') && ownUrlOf(this.document);
    return this.#build(graded, subject, span, edit, isResolvedAgainstFileUrl ? new SourceMap(occurrence).inherited : 0);
  }

  #isOutsideIris({ code, start, isOutsideIris = false }: ParseError): boolean {
    return code === 'FILE_ENCODING' ? !this.#badBytesInIris().has(start) : isOutsideIris;
  }

  #rangeOf(span: Span): SourceRange {
    const { chunk } = this.parsed;
    const excerpt = (): Excerpt => chunk.excerptOf(span, this.#passwords());
    return Object.assign(chunk.rangeOf(span), { excerpt });
  }

  #build(
    violation: LinterViolation,
    iri: string | null,
    span: Span,
    wanted: Edit | undefined,
    ownPathLength: number,
  ): Diagnostic {
    const { code, number, category, severity, start, end, message, spec, fix, related, earlier } = violation;
    const { line, column, endLine, endColumn, excerpt } = earlier?.range ?? this.#rangeOf(span);
    // The keys are copied one by one, as spreading a frozen object takes longer than finding the violation did.
    const finding: { -readonly [Key in keyof Finding]: Finding[Key] } = {
      file: this.document.name,
      line,
      column,
      endLine,
      endColumn,
      code,
      number,
      category,
      severity,
      component: iri === null ? null : violation.component,
      start,
      end,
      message,
      spec,
      iri: iri && maskPasswords(iri),
    };
    const { trust } = this.document;
    const edit = wanted && trust.allowsEdit(this.parsed.chunk.text, wanted) ? wanted : undefined;
    const isFixable = edit !== undefined && (fix?.safe ?? true) && !trust.isTestData;
    // A fix in a report is a promise that `fix` will apply it.
    if (fix && edit) finding.fix = trust.isTestData ? { ...fix, safe: false } : fix;
    if (related) finding.related = related;
    return {
      finding,
      start: span.start,
      edits: edit ? [edit] : NO_EDITS,
      isFixable,
      isStyle: isStyle(finding, this.document.settings.given, trust.isSetAside),
      ownPathLength,
      excerpt,
    };
  }
}

/** This stands apart so that its closure holds the excerpt and nothing else. */
function withExcerpt(range: SourceRange, excerpt: Excerpt): SourceRange {
  const { line, column, endLine, endColumn } = range;
  return { line, column, endLine, endColumn, excerpt: () => excerpt };
}

function passwordInSource(occurrence: Occurrence): Span[] {
  const password = occurrence.iri.includes('@') ? passwordSpan(split(occurrence.iri)) : null;
  if (!password) return [];
  const map = new SourceMap(occurrence);
  return [map.inSource(map.inText(password))];
}
