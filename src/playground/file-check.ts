import { formatOfName } from '../formats/detect';
import { withDocument } from '../linter/lint-text';
import { countIris, parseText } from '../linter/stream-parser';
import { fixText, LintError, lintText, type InputFormat, type TextFinding, type TextOptions } from '../text';
import { TYPED, type Encoding } from './files';

export const UNNAMED = 'text';

/** Content does not tell these formats from those that they extend, so the linter reads it as the wider one. */
const WITHOUT_GRAPHS: Partial<Record<InputFormat, InputFormat>> = { trig: 'turtle', nquads: 'ntriples' };

/** A text, and all that the user has said about it. */
export interface OpenFile {
  readonly text: string;
  readonly name: string;
  readonly format: InputFormat | undefined;
  /** The columns or keys to check, separated by commas. */
  readonly fields: string;
  readonly encoding: Encoding;
}

/** What the linter makes of a text. */
export interface FileCheck {
  readonly findings: readonly TextFinding[];
  readonly iriCount: number;
  readonly notes: readonly string[];
  readonly format?: InputFormat;
  /** Why the text could not be checked, if it could not. */
  readonly problem?: string;
}

export function newFile(name: string, text: string): OpenFile {
  return { text, name, format: undefined, fields: '', encoding: TYPED };
}

export function checkFile(file: OpenFile): FileCheck {
  if (file.text === '')
    return { findings: [], iriCount: 0, notes: file.name === '' ? [] : ['the file is empty, so nothing was checked'] };
  const notes = notesOnEncoding(file.encoding);
  try {
    const findings = lintText(file.text, {
      ...optionsOf(file),
      onNote: ({ message, topic }) => notes.push(topic === 'fields' ? `${message} (here, the field above)` : message),
    });
    const { format, iriCount, isGuess } = survey(file);
    if (isGuess) notes.push('the format is only a guess, so nothing is fixed until you choose it');
    return { findings, iriCount, notes, format };
  } catch (error) {
    const failure = error instanceof LintError ? error.failures[0] : undefined;
    if (!failure) throw error;
    const place = failure.line === undefined ? '' : ` from line ${failure.line} on`;
    const problem = `This text cannot be read${place}: ${failure.message}. On this page, the fields above take the place of flags.`;
    return { findings: [], iriCount: 0, notes, problem };
  }
}

export function fixFile(file: OpenFile, unsafe: boolean): string {
  return fixText(file.text, { ...optionsOf(file), unsafe });
}

function optionsOf({ name, format, fields, encoding }: OpenFile): TextOptions {
  const names = fields.split(',').flatMap((each) => each.trim() || []);
  return {
    name: name || UNNAMED,
    inputFormat: format,
    columns: names,
    keys: names,
    encoding: encoding.codec.name,
    isEncodingGuessed: encoding.evidence === 'guessed',
  };
}

function notesOnEncoding({ codec, evidence }: Encoding): string[] {
  if (evidence === 'guessed')
    return [`not UTF-8, so read as ${codec.name}, and nothing beyond ASCII is an error or is fixed`];
  return codec === TYPED.codec ? [] : [`read as ${codec.name}`];
}

/** Counts the IRIs as the command's summary does, and names the narrowest format that the text is in. */
function survey(file: OpenFile): { format: InputFormat; iriCount: number; isGuess: boolean } {
  return withDocument(file.text, optionsOf(file), (document, body) => {
    let iriCount = 0;
    let hasGraph = false;
    for (const parsed of parseText(document, body, { keepsRecords: true })) {
      iriCount += countIris(parsed);
      hasGraph ||= parsed.records.some(({ kind }) => kind === 'opening');
      hasGraph ||= parsed.occurrences.some(({ position }) => position === 'graph');
    }
    const { format } = document.settings;
    const isStated = format === (file.format ?? formatOfName(file.name));
    const narrowest = hasGraph || isStated ? format : (WITHOUT_GRAPHS[format] ?? format);
    return { format: narrowest, iriCount, isGuess: document.trust.isFormatGuessed };
  });
}
