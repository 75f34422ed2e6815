import type { Occurrence, ParseError } from '../formats/reader';
import type { Edit, Span } from '../util/edits';
import { inTextOrder, isDeclaration, violationsOnceExpanded, ReportedViolations } from './declarations';
import type { Diagnostic, Place } from './diagnostic';
import { DiagnosticBuilder } from './diagnostic-builder';
import { ownUrlOf, type Document } from './document';
import { FileRules, type LinterViolation } from './file-rules';
import { editsFor, prefixChange, type Change, type FixSettings } from './fix';
import { SourceMap } from './source-map';
import type { ParsedChunk } from './stream-parser';
import { Suppressions } from './suppressions';

/** Turns one document's IRIs and parse errors into diagnostics, or into edits. It is given each chunk once, in order. */
export class FileLinter {
  readonly #rules: FileRules;
  readonly #reported = new ReportedViolations();
  readonly #suppressions = new Suppressions();
  #parsed!: ParsedChunk;
  #builder!: DiagnosticBuilder;
  /**
   * Set while the terms come from the scanner, and so lie in no chunk. A chunk gets no such closure, since V8 puts one that
   * is assigned to a field among the old objects, where it would keep the chunk in memory.
   */
  #placeOfScanned: (() => Place) | undefined;
  /** A rule that remembers reports a thing only once, so what it told `passes` is kept until the reader gets there. */
  #held: { readonly occurrence: Occurrence; readonly violations: readonly LinterViolation[] } | undefined;

  constructor(private readonly document: Document) {
    this.#rules = new FileRules(document, {
      placeOf: (occurrence) => this.#placeOfScanned?.() ?? this.#builder.placeOf(occurrence),
      rangeOf: (occurrence) => this.#builder.detachedRangeOf(occurrence),
    });
    // Whatever is wrong with the path of the file is no fault of its content, so it counts as reported.
    const url = ownUrlOf(document);
    if (url === undefined) return;
    for (const violation of document.settings.validator.violations(url)) this.#reported.add(violation, url);
  }

  /** Whether an occurrence is free of findings in itself, so that there is nothing to fix. */
  readonly isClean = (occurrence: Occurrence): boolean => {
    const { iri, text } = occurrence;
    return (iri === text || iri.endsWith(text)) && this.#rules.violationsOf(occurrence).length === 0;
  };

  /** Checks the next occurrence without its chunk. If it does not pass, its chunk must be the next to be linted. */
  readonly passes = (occurrence: Occurrence, placeOf: () => Place): boolean => {
    if (this.document.settings.isIgnored(occurrence.iri) || this.#rules.needsNoRule(occurrence)) return true;
    if (!this.isClean(occurrence)) return false;
    this.#placeOfScanned = placeOf;
    const violations = this.#rules.comparedWithEarlier(occurrence);
    if (violations.length > 0) this.#held = { occurrence, violations };
    return violations.length === 0;
  };

  /** Whether no rule cares about any term that is this one with more letters, digits and "_-.,()". */
  readonly passesAnyEnding = (occurrence: Occurrence): boolean => this.#rules.ignoresAnyEnding(occurrence);

  /** The chunk's diagnostics, in the order of the text. */
  lint(parsed: ParsedChunk): Diagnostic[] {
    const parseErrors = this.#begin(parsed);
    const { settings } = this.document;
    const diagnostics: Diagnostic[] = [];
    const toCompare: Occurrence[] = [];
    for (const occurrence of parsed.occurrences) {
      if (this.#rules.needsNoRule(occurrence)) continue;
      this.#rules.declare(occurrence);
      if (settings.isIgnored(occurrence.iri)) continue;
      this.#check(occurrence, diagnostics);
      toCompare.push(occurrence);
    }
    // Readers may report in any order, but "the earlier spelling" must mean earlier in the text.
    for (const occurrence of settings.remembersRun ? inTextOrder(toCompare) : toCompare)
      this.#compare(occurrence, diagnostics);
    for (const error of parseErrors) diagnostics.push(this.#builder.ofParseError(error));
    const shown = this.#suppressions.isEmpty ? diagnostics : diagnostics.filter((each) => !this.#isSuppressed(each));
    return shown.sort((a, b) => a.start - b.start);
  }

  /** The changes that fix the chunk's text, and those that are held back. */
  fix(parsed: ParsedChunk, fixes: FixSettings): Change[] {
    const parseErrors = this.#begin(parsed).filter(({ code }) => fixes.only?.includes(code) ?? true);
    const { settings, trust, canWrite = () => true } = this.document;
    const { text } = parsed.chunk;
    const allowed = (edits: readonly Edit[]): Edit[] =>
      edits.every((edit) => canWrite(edit.text)) ? edits.filter((edit) => trust.allowsEdit(text, edit)) : [];
    const changes: Change[] = [];
    for (const occurrence of parsed.occurrences) {
      if (this.#rules.needsNoRule(occurrence)) continue;
      this.#rules.declare(occurrence);
      const all = editsFor(occurrence, this.#rules, text, fixes);
      const edits = all.length > 0 ? this.#withoutSuppressed(all, occurrence, fixes.unsafe === true) : all;
      const isSilenced = edits !== all || settings.isIgnored(occurrence.iri);
      if (isSilenced || edits.length > 0) changes.push({ occurrence, edits: allowed(edits), isSilenced });
    }
    for (const diagnostic of parseErrors.map((error) => this.#builder.ofParseError(error))) {
      if (!this.#isSuppressed(diagnostic)) changes.push({ edits: allowed(diagnostic.edits) });
    }
    return changes;
  }

  /** Reads the chunk's suppression comments, and returns the faults of the file that are enabled. */
  #begin(parsed: ParsedChunk): ParseError[] {
    this.#parsed = parsed;
    this.#builder = new DiagnosticBuilder(this.document, parsed);
    this.#placeOfScanned = undefined;
    const ofComments = parsed.comments.flatMap((comment) => this.#suppressions.add(parsed.chunk, comment));
    return [...parsed.parseErrors, ...ofComments].filter(({ code }) => this.document.settings.isEnabled(code));
  }

  #check(occurrence: Occurrence, diagnostics: Diagnostic[], reported = this.#reported): void {
    const { iri, text, role, end: termEnd, termStart = occurrence.start } = occurrence;
    const violations = violationsOnceExpanded(occurrence, this.#rules);
    if (occurrence.isTemplate || (violations.length === 0 && iri.endsWith(text))) return;
    const map = new SourceMap(occurrence);
    const report = (violation: LinterViolation, subject: string, span: Span, edit: Edit | undefined): void => {
      if (this.#isBadByte(violation, span)) return;
      diagnostics.push(this.#builder.ofViolation(violation, occurrence, subject, span, edit));
    };
    const reportInText = (violation: LinterViolation): void =>
      report(violation, text, map.inSource(violation), violation.fix && map.sourceEdit(violation.fix));

    const inherited = iri.slice(0, map.inherited);
    for (const violation of violations) {
      if (violation.isAboutText) {
        reportInText(violation);
        continue;
      }
      if (occurrence.inheritsFromBuiltInContext && violation.end <= inherited.length) continue;
      const beginsInherited = violation.start < inherited.length;
      const isAllInherited = beginsInherited && violation.end <= inherited.length;
      if (beginsInherited && reported.has(violation, inherited)) {
        const message = reported.messageAtFirstUse(violation, inherited);
        if (message !== undefined) this.#parsed.repeats.push({ code: violation.code, message, start: termStart });
        continue;
      }
      if (isAllInherited) reported.add(violation, inherited, true);
      if (isDeclaration(occurrence)) reported.add(violation, iri);
      const { start, end } = map.inSource(map.inText(violation));
      const span = { start: beginsInherited ? termStart : start, end: isAllInherited ? termEnd : end };
      report(violation, iri, span, this.#editOf(violation, occurrence, map));
    }

    // A parser refuses "a b/../c", though resolving it leaves nothing to see.
    if (map.dropped === 0) return;
    for (const violation of this.document.settings.validatorFor(role).violations(text)) {
      if (violation.category === 'syntax' && violation.start < map.dropped) reportInText(violation);
    }
  }

  /** A violation's fix as an edit of the source, if it can be written at this occurrence. */
  #editOf(violation: LinterViolation, occurrence: Occurrence, map: SourceMap): Edit | undefined {
    const { fix, start } = violation;
    if (!fix || (fix.safe && start < map.inherited)) return undefined;
    if (fix.start >= map.inherited) {
      // Spreading the span here would take a tenth of the time of a file that has many findings.
      const span = map.inText(fix);
      return map.sourceEdit({ start: span.start, end: span.end, text: fix.text });
    }
    return prefixChange(violation, occurrence, { source: this.#parsed.chunk.text, prefixes: this.#rules.prefixes });
  }

  #compare(occurrence: Occurrence, diagnostics: Diagnostic[]): void {
    const { iri, text, start, end, termStart = start } = occurrence;
    const held = this.#held?.occurrence.iri === iri && this.#held.occurrence.text === text ? this.#held : undefined;
    if (held) this.#held = undefined;
    for (const violation of held?.violations ?? this.#rules.comparedWithEarlier(occurrence)) {
      const subject = violation.earlier?.iri ?? iri;
      diagnostics.push(this.#builder.ofViolation(violation, occurrence, subject, { start: termStart, end }, undefined));
    }
  }

  /** A byte that could not be decoded has its own finding, `FILE_ENCODING`. */
  #isBadByte({ code }: LinterViolation, { start, end }: Span): boolean {
    return (
      (code === 'LONE_SURROGATE' || code === 'NON_URI_CHARACTER') &&
      !this.#parsed.chunk.text.slice(start, end).isWellFormed()
    );
  }

  #isSuppressed({ finding }: Diagnostic): boolean {
    return this.#suppressions.has(finding.code, finding.line);
  }

  /** If a comment silences some of an IRI's findings, only the edits of the others are made. */
  #withoutSuppressed(edits: Edit[], occurrence: Occurrence, allowsUnsafe: boolean): Edit[] {
    if (this.#suppressions.isEmpty) return edits;
    const diagnostics: Diagnostic[] = [];
    this.#check(occurrence, diagnostics, new ReportedViolations());
    const shown = diagnostics.filter((each) => !this.#isSuppressed(each));
    if (shown.length === diagnostics.length) return edits;
    return shown
      .flatMap((each) => (allowsUnsafe || each.isFixable ? each.edits : []))
      .filter(({ start }) => edits.some((edit) => edit.start <= start && start <= edit.end));
  }
}
