import { FORMATS, type InputFormat } from '../formats';
import type { Evidence } from '../formats/detect';
import { isEnforcedKind } from '../formats/detect/folder';
import { Head } from '../formats/detect/head';
import { hasJsonComment } from '../formats/detect/json';
import { isSetAside, isTestData, isWrongOnPurpose } from '../formats/detect/set-aside';
import { isToolFile } from '../formats/detect/tool-files';
import type { Span } from '../util/edits';
import { lazy } from '../util/lazy';
import type { Settings } from './settings';

/** How a document's format and encoding were found. A `SourceFile` is one. */
export interface Detected {
  readonly format: InputFormat;
  readonly formatEvidence: Evidence;
  /** It may become `guessed` at any time while only ASCII has been read. */
  readonly encodingEvidence: Evidence;
  /** The beginning of the text. */
  readonly head: string;
}

/** How a file came into the run. An `InputFile` is one. */
export interface Origin {
  readonly name: string;
  readonly isFromFolder?: boolean;
  readonly isFromAdvisoryArchive?: boolean;
}

/**
 * Whether a file gets only warnings, is not fixed, and cannot fail the run even if it is damaged. That is so for the
 * newer kinds of file in a folder or an archive, until the user names the file or states its format.
 */
export function isAdvisory(origin: Origin, given: Pick<Settings, 'inputFormat'>, format?: InputFormat): boolean {
  if (!origin.isFromFolder || given.inputFormat !== undefined) return false;
  return origin.isFromAdvisoryArchive === true || !isEnforcedKind(origin.name, format);
}

/** In Shift_JIS, Big5 and GB 18030, these ASCII bytes can also continue a character. */
const CONTINUATION = /[0-9@-~]/;
const BEYOND_ASCII = /[^\0-\x7F]/;
const BAD_BYTE = /\p{Cs}/u;

/** Decides how far a document is trusted, so that a guess about the file never fails a job or changes a byte. */
export class Trust {
  /** A test may depend on a file's mistakes, so no fix is safe in it. */
  readonly isTestData: boolean;
  /** The reports for people only count the warnings in such a file. */
  readonly isSetAside: boolean;
  readonly #isWrongOnPurpose: boolean;
  readonly #isToolFile = lazy((): boolean => !this.#isStatedData && isToolFile(this.origin.name));
  readonly #hasComments = lazy(
    (): boolean =>
      this.detected.format === 'json' && !this.#isStatedData && hasJsonComment(new Head(this.detected.head)),
  );

  constructor(
    private readonly origin: Origin,
    private readonly detected: Detected,
    private readonly given: Settings,
    /** The path from the folder that the user named, if the file was found in one. */
    pathInFolder = '',
  ) {
    this.isTestData = isTestData(pathInFolder);
    this.isSetAside = isSetAside(pathInFolder);
    this.#isWrongOnPurpose = given.inputFormat === undefined && isWrongOnPurpose(pathInFolder);
  }

  /** Whether some tool owns the file, as npm owns `package.json`, and the user has not said that it is data. */
  get isToolFile(): boolean {
    return this.#isToolFile();
  }

  /** Whether the file is JSON with comments, which is a format for settings rather than for data. */
  get hasComments(): boolean {
    return this.#hasComments();
  }

  /** Whether every finding, even about the file's own syntax, is at most a warning. */
  get hasOnlyWarnings(): boolean {
    return this.#isAdvisory || this.#isWrongOnPurpose;
  }

  /** Whether a bad byte or a stray quote that touches no IRI is only a warning, as it is in a table that nobody named. */
  get toleratesFaultsOutsideIris(): boolean {
    return this.origin.isFromFolder === true && FORMATS[this.detected.format].fields === 'columns';
  }

  /** Whether the syntax of a common dialect is only a warning, as it is in a file that nobody named. A loader refuses it. */
  get toleratesDialects(): boolean {
    return this.origin.isFromFolder === true && this.given.profile !== 'loader';
  }

  get isFormatGuessed(): boolean {
    return this.detected.formatEvidence === 'guessed';
  }

  /** Why nothing in the document may be changed, if that is so. */
  get reasonNotToFix(): string | undefined {
    if (this.isToolFile) return "it is a tool's own file; --key or --input-format says that it is data";
    if (this.hasComments) return 'it is JSON with comments; --key or --input-format says that it is data';
    if (this.#isAdvisory) return 'a file of this kind is fixed only if it is named, or has an inputFormat';
    if (!this.isFormatGuessed) return undefined;
    return `its format is only a guess; if it is ${FORMATS[this.detected.format].title}, use --input-format ${this.detected.format}`;
  }

  /** Whether a span of the text may be replaced. */
  allowsEdit(text: string, span: Span): boolean {
    const unsure = this.detected.encodingEvidence === 'guessed' ? BEYOND_ASCII : BAD_BYTE;
    return this.reasonNotToFix === undefined && !touches(text, span, unsure);
  }

  /** Whether an error in an IRI at this span is certain. If not, it is reported as a warning. */
  allowsError(text: string, span: Span): boolean {
    if (this.isToolFile || this.hasOnlyWarnings) return false;
    return this.detected.encodingEvidence !== 'guessed' || !touches(text, span, BEYOND_ASCII);
  }

  get #isAdvisory(): boolean {
    return isAdvisory(this.origin, this.given, this.detected.format);
  }

  /** RDF is data whatever it is called. */
  get #isStatedData(): boolean {
    const { inputFormat, keys } = this.given;
    return inputFormat !== undefined || Boolean(keys?.length) || FORMATS[this.detected.format].family === 'rdf';
  }
}

/** Whether the span has a character that matches, or begins with what may be the second byte of such a character. */
function touches(text: string, { start, end }: Span, unsure: RegExp): boolean {
  if (unsure.test(text.slice(start, end))) return true;
  // Two units are taken so that the end of a surrogate pair is not mistaken for a lone surrogate.
  const previous = Array.from(text.slice(Math.max(0, start - 2), start)).at(-1) ?? '';
  return CONTINUATION.test(text.charAt(start)) && unsure.test(previous);
}
