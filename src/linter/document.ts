import { FORMATS } from '../formats';
import type { OnNote, ReaderOptions } from '../formats/reader';
import type { LinterSettings } from './linter-settings';
import type { SharedState } from './shared-state';
import type { Trust } from './trust';

/** All that the linter knows of a document besides its text. The command and `lintText` each make one. */
export interface Document {
  /** Shown in findings. */
  readonly name: string;
  readonly settings: LinterSettings;
  /** Where the document lies, if it lies anywhere. */
  readonly url: string | undefined;
  readonly run: SharedState;
  readonly trust: Trust;
  /** For messages about bytes that could not be decoded. It may change while only ASCII has been read. */
  readonly encodingName: () => string;
  /** Whether the file's encoding can hold a text. Without this, it holds any. */
  readonly canWrite?: (text: string) => boolean;
  /** Absent for text that comes from no file. */
  readonly savedAs?: { readonly encoding: string; readonly hasBom: boolean };
  /** Gives the text of a file that a setting names. */
  readonly readFile: (path: string) => string;
  readonly readNearbyFile?: ReaderOptions['readNearbyFile'];
  readonly isForRespelling?: boolean;
  /** Receives a note on a guess that the user should know of. */
  readonly note: OnNote;
}

/** The document's URL, where its format resolves relative references and the settings give no base. */
export function ownUrlOf({ settings: { format, given }, url }: Pick<Document, 'settings' | 'url'>): string | undefined {
  return FORMATS[format].hasBase && given.base === undefined ? url : undefined;
}

export function readerOptionsOf(document: Document): ReaderOptions {
  const { format, given, validator } = document.settings;
  const { family, fields } = FORMATS[format];
  // The RDF formats with keys are those that hold JSON-LD.
  const copies = family === 'rdf' && fields === 'keys' ? Object.entries(given.contexts ?? {}) : [];
  return {
    base: given.base ?? ownUrlOf(document),
    allowRelative: !validator.settings.requiresScheme,
    fields: fields && given[fields]?.length ? given[fields] : undefined,
    separator: given.separator,
    isStrict: given.profile === 'loader',
    readNearbyFile: document.readNearbyFile,
    isForRespelling: document.isForRespelling,
    contexts: new Map(copies.map(([url, path]) => [url, document.readFile(path)])),
  };
}
