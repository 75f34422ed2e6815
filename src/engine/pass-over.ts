import { FORMATS, type InputFormat } from '../formats';
import { folderConditionOf } from '../formats/detect/folder';
import { Head } from '../formats/detect/head';
import { isOwnReport, isSiteTemplate } from '../formats/detect/json';
import { isNamedAsTemplate, seemsSettings } from '../formats/detect/tool-files';
import { isSitemapOrFeed } from '../formats/detect/xml';
import { FatalInputError, type Occurrence, type ParseError } from '../formats/reader';
import { beginsWithTemplateTag, hasTemplateTag, isAtTemplateTag, isTemplate } from '../guess/templates';
import { CompressionError } from '../io/compression/errors';
import { pathInFolder, type InputFile } from '../io/input-file';
import { textOf } from '../io/source-file';
import { LintError } from '../linter/errors';
import type { Settings } from '../linter/settings';
import type { FileContext } from './file-context';

/** The longest match of a `FolderCondition`'s pattern that is sure to be found across the end of a piece of text. */
const MAX_MATCH_LENGTH = 1000;
const SETTINGS = "it seems to be a tool's settings; name it to have it read";
const TEMPLATE = 'it is a template; name it to have it read';
const NOT_DATA = 'it does not look like data; name it to have it read';

/** Ansible, Helm and their like fill in files of these formats, which keep their extension and break at a tag. */
const TEMPLATED_FORMATS: readonly InputFormat[] = ['json', 'jsonld', 'turtle', 'trig'];

/** Gives the file from its start, and closes it if it was open. */
type Open = () => Promise<FileContext>;

/**
 * Opens a file, or gives the reason to pass it over. A file is passed over if it is taken for data on a guess,
 * and that guess does not hold up. One that the user named fails instead, unless a tool owns it.
 */
export async function openOrPassOver(inputFile: InputFile, given: Settings, open: Open): Promise<FileContext | string> {
  if (given.inputFormat !== undefined || inputFile.isStream || inputFile.sheet) return open();
  const condition = inputFile.isFromFolder ? folderConditionOf(inputFile.name) : undefined;
  let context: FileContext | undefined;
  try {
    context = await open();
    const { source, document } = context;
    const { format, formatEvidence: evidence } = source;
    if (inputFile.isFromFolder) {
      if (document.trust.isToolFile) return "it is a tool's own file";
      if ((format === 'json' || format === 'jsonld') && source.head === '') return 'it is empty';
      if (document.trust.hasComments) return 'it is JSON with comments';
      if (isOwnReport(new Head(source.head))) return 'it is a report of iri-lint; name it to have it read';
      if (format === 'jsonld' && isSiteTemplate(new Head(source.head))) return TEMPLATE;
      if (format === 'yaml' || format === 'xml') {
        const head = new Head(source.head);
        if (head.lines.some(beginsWithTemplateTag)) return TEMPLATE;
        if (seemsSettings(pathInFolder(inputFile), format, head)) return SETTINGS;
        // These are data beyond doubt, and a bare "&" in a link is their most common mistake.
        if (format === 'xml' && isSitemapOrFeed(head)) return context;
      }
      if (condition?.accepts?.({ format, evidence }, new Head(source.head)) === false) return NOT_DATA;
      if (TEMPLATED_FORMATS.includes(format)) {
        const hasTemplateName = isNamedAsTemplate(pathInFolder(inputFile));
        if (hasTemplateName || hasTemplateTag(source.head)) {
          if (await (hasTemplateName ? hasSignOfTemplate(context) : breaksAtTag(context))) return TEMPLATE;
          context = await open();
        }
      }
    }
    if (condition?.contains && !condition.contains.test(source.head)) {
      if (!(await contains(textOf(source), condition.contains))) return NOT_DATA;
      context = await open();
    }

    // A list has no syntax that could be wrong.
    const needsTrial =
      format !== 'list' && (condition !== undefined || evidence === 'guessed' || document.trust.isToolFile);
    if (!needsTrial) return context;
    const line = await lineOfFirstError(context);
    if (line === undefined) return await open();
    const reason = `it does not read as ${FORMATS[format].title} at line ${line}`;
    if (condition) return `${reason}; name it to see why`;
    if (document.trust.isToolFile) return `${reason}, and is a tool's own file`;
    throw new FatalInputError(`its format is not known: ${reason}; --input-format sets the format`);
  } catch (error) {
    if (condition && isAboutContent(error, inputFile)) return NOT_DATA;
    throw error;
  }
}

/** A file that cannot be read or decompressed may well be data, so that remains a failure. */
function isAboutContent(error: unknown, { name }: InputFile): boolean {
  if (error instanceof LintError) return error.failures[0]?.file === name;
  return error instanceof FatalInputError && !(error instanceof CompressionError);
}

async function contains(texts: AsyncIterable<string>, pattern: RegExp): Promise<boolean> {
  let recent = '';
  for await (const text of texts) {
    recent = recent.slice(-MAX_MATCH_LENGTH) + text;
    if (pattern.test(recent)) return true;
  }
  return false;
}

const SKIPS_ALL = { passes: () => true, passesAnyEnding: () => true };

function isUnreadable({ code }: ParseError): boolean {
  return code === 'FILE_SYNTAX' || code === 'FILE_ENCODING';
}

async function lineOfFirstError(context: FileContext): Promise<number | undefined> {
  for await (const { chunk, parseErrors } of context.parse(SKIPS_ALL)) {
    const error = parseErrors.find(isUnreadable);
    if (error) return chunk.placeOf(error.start).line;
  }
  return undefined;
}

/** A file whose path says that it is a template needs only a tag, a placeholder in an IRI or a syntax error to be one. */
async function hasSignOfTemplate(context: FileContext): Promise<boolean> {
  if (hasTemplateTag(context.source.head)) return true;
  const isFilledIn = ({ text }: Occurrence): boolean => !isTemplate(text);
  for await (const { occurrences, parseErrors } of context.parse({ ...SKIPS_ALL, passes: isFilledIn })) {
    if (parseErrors.some(isUnreadable) || !occurrences.every(isFilledIn)) return true;
  }
  return false;
}

/** Only the file's head is searched. */
async function breaksAtTag(context: FileContext): Promise<boolean> {
  let length = 0;
  for await (const { chunk, parseErrors } of context.parse(SKIPS_ALL)) {
    if (parseErrors.some((error) => isUnreadable(error) && isAtTemplateTag(chunk.text, error.start))) return true;
    length += chunk.ownText.length;
    if (length >= context.source.head.length) break;
  }
  return false;
}
