import { resolve } from '../iri/resolve';
import { hasScheme, split } from '../syntax/split';
import type { Edit, Span } from '../util/edits';
import { FatalInputError } from './fatal-input-error';

export { FatalInputError };

/** In UTF-16 units: the most that a reader may leave unconsumed while it waits for the end of a term or record. */
export const MAX_RECORD_LENGTH = 64 * 2 ** 20;
export const MAX_NESTING_DEPTH = 1000;
/** Text goes to a reader in pieces of this length, so that a file's IRIs are never all in memory at once. */
export const PIECE_LENGTH = 32 * 1024;

export const ANY_URI = 'http://www.w3.org/2001/XMLSchema#anyURI';
export const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
export const RDF_FIRST = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#first';

/**
 * Reads a file piece by piece. Each call gets the text that earlier calls left unconsumed, with more after it,
 * cut anywhere. It returns how much it has consumed, which must be all when `isLast`. What it tells its sink
 * lies in the consumed part, in any order, with positions counted in this call's text.
 */
export interface Reader {
  read(text: string, isLast: boolean): number;
}

export interface Sink {
  iri(occurrence: Occurrence): void;
  parseError(parseError: ParseError): void;
  /** A record ends here, after any line break. The next may begin here, whatever has come before. */
  record(end: number, kind?: RecordKind, details?: RecordDetails): void;
  /** An error that was reported once holds here too, as at the second use of an undeclared prefix. */
  repeat?(repeat: Repeat): void;
  /** A guess that the user should know of. */
  note(message: string, topic?: NoteTopic): void;
  /** A comment that holds "iri-lint-", and so may silence findings. The span may include the comment's delimiters. */
  comment(span: Span): void;
}

/** What a piece of a file is, which tells `filter` where it must go. */
export type RecordKind =
  | 'data'
  /** Data that breaks off. A syntax error at the very next token belongs to it. */
  | 'unfinished'
  /** The head of a table. */
  | 'header'
  /** What other records may depend on, and the file can do without otherwise: a directive, or a term of a context. */
  | 'declaration'
  /** An opening and a closing enclose a group of records, as the braces of a graph do. */
  | 'opening'
  | 'closing'
  /** A piece of what surrounds all the records, such as XML's root tag. */
  | 'frame'
  /** The comma between two records. */
  | 'separator'
  /** After a syntax error, it is not known where this record and those after it end. */
  | 'rest';

export interface RecordDetails {
  /** What the record declares, each as it is written where it is used, such as `ex:` or `&ex;`, or else `BASE`. */
  readonly declares?: readonly string[] | undefined;
  /** Of an opening or a frame: what must still be written to make a whole file. Absent if nothing would do yet. */
  readonly closer?: string | undefined;
  /** Of the first frame: a file without data, which stands in for a part that gets none. */
  readonly standIn?: string | undefined;
}

/** The name of the declaration that relative references use. */
export const BASE = '@base';

/** The code and message are those of the error that was reported. */
export interface Repeat {
  readonly code: string;
  readonly message: string;
  readonly start: number;
}

export interface ReaderOptions {
  /** What relative references are resolved against, unless the document has a base of its own. */
  readonly base?: string | undefined;
  /** Whether relative references are welcome without a base. */
  readonly allowRelative?: boolean | undefined;
  /** The columns or keys that hold IRIs; without them, the reader chooses. */
  readonly fields?: readonly string[] | undefined;
  /** Text that separates the IRIs in one value, besides the usual separators. With `none`, a value is one IRI. */
  readonly separator?: string | undefined;
  /** The text of remote JSON-LD contexts, by URL. */
  readonly contexts?: ReadonlyMap<string, string> | undefined;
  /**
   * Reads a file by a reference relative to the document, such as `../my%20context.jsonld`. It returns `undefined`
   * for a file that is missing or that may not be read.
   */
  readonly readNearbyFile?: ((reference: string) => string | undefined) | undefined;
  /** Whether to report what only strict parsers refuse, such as a language tag that is not well-formed by BCP 47. */
  readonly isStrict?: boolean | undefined;
  /** Whether the records will be used. A reader for which they are extra work reports none otherwise. */
  readonly keepsRecords?: boolean | undefined;
  /** Asks for what only respelling needs and a check would pay for: each `TermWriter`, and the names in XML's end tags and literals. */
  readonly isForRespelling?: boolean | undefined;
}

export type CreateReader = (sink: Sink, options: ReaderOptions) => Reader;

/** A namespace or base is only the beginning of other IRIs. A literal is one of type `xsd:anyURI`. */
export type Role = 'term' | 'namespace' | 'base' | 'literal';

/**
 * Where a term stands in its statement. A subject is what a statement describes or declares, which is how a
 * vocabulary's own terms are told from those that it only mentions. The items of a collection are objects.
 */
export type Position = 'subject' | 'predicate' | 'object' | 'graph' | 'datatype';

/**
 * How sure a reader is that text was meant as an IRI. `linter/certainty.ts` decides what follows from it.
 *
 * - `certain`: the format's syntax says so, it is a line of a list, or the user named its field.
 * - `likely`: its field is plainly for addresses, by its name or by nearly all its values.
 * - `possible`: it begins like an IRI, in a field of mixed content.
 */
export type Certainty = 'certain' | 'likely' | 'possible';

/** An IRI in a file. The span is the source of `text`, without quotes or brackets. */
export interface Occurrence extends Span {
  /** Expanded and resolved. Whatever precedes its common ending with `text` comes from a namespace or base. */
  readonly iri: string;
  /** What is written here, with the format's escapes undone: of a prefixed name, the local part. */
  readonly text: string;
  /** The escapes in the span, in order, each with the text that it stands for. */
  readonly escapes?: readonly Edit[] | undefined;
  readonly role: Role;
  /** Readers of formats that mark their IRIs leave it out, which means `certain`. */
  readonly certainty?: Certainty | undefined;
  /** An IRI in a query template, such as `<http://example.org/{{ id }}>`. It is listed, but not checked or fixed. */
  readonly isTemplate?: boolean | undefined;
  /** Writes new text for part of the span. Absent where nothing may be changed. */
  readonly encode?: ((text: string) => string) | undefined;
  /** Says how the term may be made to stand for another IRI, where that takes more than `encode`. */
  readonly writer?: TermWriter | undefined;
  /** What `text` was resolved against, in a format whose documents can declare a base. */
  readonly base?: string | undefined;
  /** Where the term begins, if before the span: at its prefix. */
  readonly termStart?: number | undefined;
  /**
   * Absent where the format has no positions, or the reader cannot tell. A nested node of RDF/XML or JSON-LD that is
   * described where it stands is a subject, although it is an object too.
   */
  readonly position?: Position | undefined;
  /** The predicate of the statement whose object this is, also for a nested node. An item of a collection has `rdf:first`. */
  readonly predicate?: string | undefined;
  /** The subject of the statement whose object this is, unless that is a blank node. */
  readonly subject?: string | undefined;
  /** In JSON-LD, whether this is a node's `@type` where no `@vocab` or unloaded context could define a bare name. */
  readonly isTypeWithoutVocabulary?: boolean | undefined;
  /** The prefix that a namespace declaration binds, without its colon: `''` for the default one, absent for `@vocab`. */
  readonly prefix?: string | undefined;
  /**
   * In JSON-LD, for text such as `CHEBI:15377` that stayed unexpanded because its term cannot serve as a prefix:
   * the IRI that the context gives that term.
   */
  readonly nonPrefixIri?: string | undefined;
  /** In JSON-LD, whether the term or prefix is defined in a built-in context, whose mistakes the user cannot fix. */
  readonly inheritsFromBuiltInContext?: boolean | undefined;
  /** Whether this is an RDF term or namespace in a format that is not RDF, as SSSOM's identifiers are. */
  readonly isRdfTerm?: boolean | undefined;
  /** In RDF/XML, whether this only repeats an element's name in its end tag. */
  readonly isEndTag?: boolean | undefined;
  /** In RDF/XML, whether this is a name in an XML literal. It is no term, but the literal changes with its namespace. */
  readonly isInXmlLiteral?: boolean | undefined;
  /** In JSON-LD, whether this declaration defines a term that is no prefix, and so is a whole IRI. */
  readonly definesTerm?: boolean | undefined;
  /** In JSON-LD, whether this is an address in a string that the graph has as a plain literal. */
  readonly isPlainLiteral?: boolean | undefined;
}

/** The forms that a term may take at its place. Each gives the source, or `undefined` if it cannot hold that text. */
export interface TermWriter {
  /** Replaces the occurrence's span. */
  readonly local?: (text: string) => string | undefined;
  /** These two replace the whole term, from `termStart` on. */
  readonly prefixed?: (prefix: string, local: string) => string | undefined;
  readonly full?: (iri: string) => string | undefined;
  /** What to tell the user if no form will do. */
  readonly limit: string;
}

/** An occurrence that a reader is still filling in. */
export type MutableOccurrence = { -readonly [Key in keyof Occurrence]: Occurrence[Key] };

/** Something wrong with the file itself. */
export interface ParseError extends Span {
  readonly code:
    | 'FILE_SYNTAX'
    | 'FILE_ENCODING'
    | 'FILE_UNDECLARED_PREFIX'
    | 'CONTEXT_NOT_LOADED'
    | 'NAMESPACE_NEAR_MISS'
    | 'BAD_SUPPRESSION';
  /** Users' text goes through `quote`, and is masked first if it could hold a password. */
  readonly message: string;
  /** Source text for the span, where the one clear repair lies inside an IRI. */
  readonly replacement?: string | undefined;
  /** Of the errors with the same code and key, such as a context's URL, a run reports only the first. */
  readonly onceKey?: string | undefined;
  /** Whether the fault lies in a part of the file that is not checked, such as a table's column of prose. */
  readonly isOutsideIris?: boolean;
  /** Whether a dialect that many programs read allows it, as RDF-star allows `<<` in N-Quads. */
  readonly isOfDialect?: boolean;
}

export function syntaxError(start: number, end: number, message: string): ParseError {
  return { code: 'FILE_SYNTAX', start, end, message };
}

export const verbatim = (text: string): string => text;

/** The text of a span with its escapes undone. */
export function unescaped(source: string, { start, end }: Span, escapes: readonly Edit[] = []): string {
  let text = '';
  let reached = start;
  for (const escape of escapes) {
    text += source.slice(reached, escape.start) + escape.text;
    reached = escape.end;
  }
  return text + source.slice(reached, end);
}

/** An absolute IRI stays as written, dot segments and all, since RDF compares IRIs as strings. */
export function resolved(text: string, base: string | undefined): string {
  return base === undefined || hasScheme(text) ? text : resolve(split(base), text);
}

/** A reader that waits for the whole text, and refuses it as soon as it is longer than `maxLength` UTF-16 units. */
export function wholeTextReader(title: string, maxLength: number, read: (text: string) => void): Reader {
  return {
    read(text, isLast) {
      if (text.length > maxLength) {
        throw new FatalInputError(`${title} is read whole, up to ${maxLength / 2 ** 20} MB; split this document`);
      }
      if (!isLast) return 0;
      read(text);
      return text.length;
    },
  };
}

/** The kinds of note that a run over many files may give for most of them. */
export type NoteTopic =
  | 'passed-over'
  | 'not-fixed'
  | 'obstacle'
  | 'syntax'
  | 'no-iris'
  | 'fields'
  | 'unknown-extensions'
  | 'baseline'
  | 'project';

/** Receives a note: something that the user should know, and that is not a finding. */
export type OnNote = Sink['note'];
