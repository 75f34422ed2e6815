import type { Occurrence } from '../../formats/reader';
import { applyEdits, type Edit } from '../../util/edits';
import { detached } from '../../util/strings';
import { isDeclaration } from '../declarations';
import { DeclaredPrefixes } from '../declared-prefixes';
import type { Document } from '../document';
import { FileLinter } from '../file-linter';
import { revisionOf, type Change, type FixSettings } from '../fix';
import { LinterSettings } from '../linter-settings';
import { parseText, type ParsedChunk } from '../stream-parser';
import { declarationUsedBy, editsTo, type Surroundings } from '../term-edits';
import { isWellFormed } from './mappings';
import type { Plan } from './plan';

/** RDF's syntaxes stand for these without writing them, as in `a`, `( )`, `1` and `"text"`. */
const IMPLIED =
  /^http:\/\/www\.w3\.org\/(?:1999\/02\/22-rdf-syntax-ns#(?:type|first|rest|nil|langString)|2001\/XMLSchema#(?:string|boolean|integer|decimal|double))$/;

export interface RewriterOptions {
  /** Why the file cannot be written back, if that is so. */
  readonly reasonNotToWrite?: string | undefined;
  /** Given if the document is also fixed. Ill-formed text gets its own fixes, and the plan decides on the rest. */
  readonly fixes?: FixSettings | undefined;
}

/** Turns one document's occurrences into the changes that a plan asks for. It is given each chunk once, in order. */
export class Rewriter {
  /** The document as its reader must be given it. */
  readonly document: Document;
  /** The same for the rewritten text, which sees its contexts rewritten too. */
  readonly rewritten: Document;
  readonly #linter: FileLinter | undefined;
  readonly #prefixes = new DeclaredPrefixes();
  readonly #contexts = new Map<string, string>();

  constructor(
    private readonly plan: Plan,
    document: Document,
    private readonly options: RewriterOptions,
    /** The namespaces and bases that change, each with its new value. */
    private readonly moved = new Map<string, string>(),
  ) {
    this.#linter = options.fixes && new FileLinter(document);
    const withContexts = (change: (text: string) => string): Document => ({
      ...document,
      isForRespelling: true,
      readFile: (path) => change(document.readFile(path)),
      readNearbyFile(reference) {
        const text = document.readNearbyFile?.(reference);
        return text && change(text);
      },
    });
    this.document = withContexts((text) => (this.#rewrittenContext(text), text));
    this.rewritten = { ...withContexts((text) => this.#rewrittenContext(text)), note: () => undefined };
  }

  /** Whether an occurrence plainly needs no change, so that its statement need not be parsed. */
  readonly leaves = (occurrence: Occurrence): boolean =>
    (occurrence.iri === occurrence.text || this.moved.size === 0) &&
    this.plan.targetOf(occurrence, this.document) === occurrence.iri &&
    (this.#linter?.isClean(occurrence) ?? true);

  /** The changed namespace or base that an occurrence takes its beginning from, if there is one. */
  movedDeclarationOf(occurrence: Occurrence): string | undefined {
    const declared = this.moved.size === 0 ? '' : declarationUsedBy(occurrence, this.#outerBase);
    return this.moved.has(declared) ? declared : undefined;
  }

  /** One change for each occurrence, and one for each fix of the file's own syntax. */
  changesIn(parsed: ParsedChunk): Change[] {
    const { plan, document, moved } = this;
    const fixes = this.#linter?.fix(parsed, this.options.fixes!) ?? [];
    const fixOf = new Map(fixes.map((fix) => [fix.occurrence, fix]));
    // In JSON-LD and XML, a declaration may follow its use.
    for (const declaration of parsed.occurrences.filter(isDeclaration)) {
      const target = plan.targetOf(declaration, document);
      if (target !== declaration.iri) moved.set(detached(declaration.iri), detached(target));
    }
    const surroundings: Surroundings = {
      source: parsed.chunk.text,
      prefixes: this.#prefixes,
      base: this.#outerBase,
      moved,
      prefersFull: plan.prefersFull(document),
    };
    const changes = parsed.occurrences.map((each) => this.#changeOf(each, fixOf.get(each), surroundings));
    return changes.concat(fixes.filter(({ occurrence }) => !occurrence));
  }

  get #outerBase(): string | undefined {
    const { settings } = this.document;
    return settings.isRdf ? undefined : settings.given.base;
  }

  #changeOf(occurrence: Occurrence, fix: Change | undefined, surroundings: Surroundings): Change {
    const { iri, prefix } = occurrence;
    const target = this.plan.targetOf(occurrence, this.document);
    if (prefix !== undefined) this.#prefixes.declare(prefix, target);
    // An XML literal is never edited. If reading back shows that it would change, its declaration is kept.
    const isMoved = !occurrence.isInXmlLiteral && this.movedDeclarationOf(occurrence) !== undefined;
    if (fix && !hasIdentity(occurrence)) return fix;
    if (target === iri && !isMoved) return { occurrence, edits: [], target };
    // Ill-formed text names nothing that could be split, so it keeps its spelling and follows its declaration.
    if (target === iri && !hasIdentity(occurrence)) return { occurrence, edits: [] };
    const edits = editsTo(occurrence, target, surroundings);
    const obstacle = this.#obstacleTo(occurrence, target, edits, fix, surroundings.source);
    return { occurrence, target, edits: obstacle ? [] : edits!, obstacle };
  }

  #obstacleTo(
    occurrence: Occurrence,
    target: string,
    edits: Edit[] | undefined,
    fix: Change | undefined,
    source: string,
  ): string | undefined {
    const { plan, document, options } = this;
    if (document.settings.isRdf && target !== occurrence.iri && IMPLIED.test(occurrence.iri))
      return "RDF's syntaxes imply this IRI where it is not written";
    if (!isWellFormed(target) && isWellFormed(occurrence.iri)) return 'the new IRI would be ill-formed';
    if (edits?.length === 0) return undefined;
    const reason = options.reasonNotToWrite ?? plan.reasonNotToWrite(document);
    if (reason) return reason;
    if (occurrence.isTemplate) return 'it is part of a template';
    if (!edits) return occurrence.writer?.limit ?? 'this place cannot be edited without a risk to the text around it';
    if (fix?.isSilenced && fix.edits.length === 0) return 'a comment or the setting "ignore" keeps it as it is here';
    if (!edits.every((edit) => document.trust.allowsEdit(source, edit)))
      return "the file's encoding is only a guess; --encoding sets it";
    if (edits.some(({ text }) => document.canWrite?.(text) === false))
      return "the file's encoding cannot hold the new IRI";
    return undefined;
  }

  /** A context that is itself a file of the run changes too, and takes the terms of this document with it. */
  #rewrittenContext(text: string): string {
    const name = this.plan.contextFiles.get(text);
    if (name === undefined) return text;
    if (!this.#contexts.has(text)) {
      const settings = new LinterSettings({ ...this.document.settings.given, contexts: undefined }, 'jsonld');
      const context: Document = { ...this.rewritten, name, settings, readNearbyFile: undefined };
      const rewriter = new Rewriter(this.plan, context, {}, this.moved);
      const revisions = Array.from(parseText(rewriter.document, text), (parsed) =>
        revisionOf(parsed.chunk, rewriter.changesIn(parsed)),
      );
      this.#contexts.set(text, revisions.map((each) => applyEdits(each.text, each.edits)).join(''));
    }
    return this.#contexts.get(text)!;
  }
}

/** Whether an occurrence names a resource, so that a fix of it would rename that resource. */
export function hasIdentity({ iri, text, isPlainLiteral }: Occurrence): boolean {
  return !isPlainLiteral && isWellFormed(iri) && (iri.endsWith(text) || isWellFormed(text));
}
