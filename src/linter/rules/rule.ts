import type { InputFormat } from '../../formats';
import type { Occurrence } from '../../formats/reader';
import type { ViolationCode } from '../../rules/codes.generated';
import type { RuleSettings } from '../../rules/rule-settings';
import type { Trigger } from '../../rules/triggers';
import type { Edit } from '../../util/edits';
import type { Place, SourceRange } from '../diagnostic';
import type { Verdicts } from '../project/verdicts';
import type { Settings } from '../settings';
import type { SharedState } from '../shared-state';

/** A rule that needs more than an IRI's text: its role, how it is written, the linter's settings, or other IRIs. */
export interface LinterRule {
  readonly code: ViolationCode;
  /** Whether the rule has anything to do under these settings. Default: it has. */
  readonly appliesTo?: (settings: Settings, format: InputFormat, project: Verdicts) => boolean;
  /** Whether a rule for RDF also judges the RDF terms of other formats, such as SSSOM's identifiers. */
  readonly judgesRdfTermsAnywhere?: true;
  /**
   * Which occurrences it can report. Without this, it is shown every distinct term, which is slower.
   *
   * - With a trigger, those whose expanded IRI matches, and every namespace. A term that it has passed once
   *   may not be shown to it again in the same position.
   * - With `'irregular'`, anything but an everyday IRI within `maxLength` that is written in full or in a namespace that ends in "/" or "#".
   */
  readonly matches?: 'irregular' | ((settings: Settings, project: Verdicts) => Trigger);
  /**
   * Set by a rule that depends on the occurrences before this one, in the same document or in the whole run. It is
   * shown the occurrences in order, but perhaps not the repeats of one that it has passed. Other rules are also asked about the IRIs that a fix would make.
   * A rule that remembers the run keeps it on one thread.
   */
  readonly remembers?: 'document' | 'run';
  /**
   * Called once for each document. Whatever the rule must remember about the document lives in the closure.
   * An occurrence from the scanner has no `subject` and no `predicate`. If the rule reports it, it is shown again in full.
   */
  readonly create: (context: LinterRuleContext) => (occurrence: Occurrence) => Report | undefined;
}

export interface LinterRuleContext {
  readonly settings: Settings;
  readonly ruleSettings: RuleSettings;
  readonly format: InputFormat;
  /** The document's name. */
  readonly file: string;
  readonly project: Verdicts;
  /** The URL of the file itself, where that serves as the document's base. */
  readonly ownUrl: string | undefined;
  readonly run: SharedState;
  /** The namespaces that the document has declared so far, by prefix. */
  readonly prefixes: ReadonlyMap<string, string>;
  /** Where an occurrence of the current chunk begins. */
  readonly placeOf: (occurrence: Occurrence) => Place;
  /** The range and excerpt of an occurrence of the current chunk, for `Report.earlier`. */
  readonly rangeOf: (occurrence: Occurrence) => SourceRange;
}

/** What a rule says about an occurrence. */
export interface Report {
  readonly message: string;
  /** Whether the indices count in the text as it is written. By default they count in the expanded IRI. */
  readonly isAboutText?: boolean;
  /** Default: the start of the IRI. */
  readonly start?: number;
  /** Default: the end of the IRI. */
  readonly end?: number;
  /** It is never safe, since the IRI is valid as it stands. */
  readonly fix?: Edit | undefined;
  readonly related?: Place | undefined;
  /** Set by a rule that remembers, if this occurrence only shows that an earlier one is at fault. */
  readonly earlier?: { readonly iri: string; readonly range: SourceRange };
}
