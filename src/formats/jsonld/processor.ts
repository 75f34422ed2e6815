import { plural } from '../../util/describe';
import {
  isLiteral,
  isString,
  itemsOf,
  valueOf,
  type Member,
  type Node,
  type ObjectNode,
  type Scalar,
} from '../json/tree';
import { FatalInputError, type ReaderOptions } from '../reader';
import type { Context, Definitions } from './context';
import { expand, expandNonTerm, hasKeywordForm, reference, type Expansion } from './expand';
import { describeUrl, Loader } from './loader';
import type { LocalContext, Remote } from './local-context';
import type { JsonLdTerms } from './reporter';
import { faultOfDefinition, isIgnoredDefinition, isSpeltAsIri } from './term';

export const MAX_INCLUSION_DEPTH = 100;

/** With this many terms that need a `@vocab`, a context is taken to rely on another for it. */
const MIN_DEFERRED_TERMS = 3;

/** The members of a context object, sorted into term definitions and keywords such as `@vocab`. */
interface Entries {
  readonly terms: Map<string, Member>;
  readonly keywords: Map<string, Node>;
}

/**
 * Applies local contexts. The first time that it applies one of the document's own, it reports the IRIs in it.
 * https://www.w3.org/TR/json-ld11-api/#context-processing-algorithm
 */
export class ContextProcessor {
  private readonly loader: Loader;
  private readonly entries = new Map<Node, Entries>();
  private readonly reported = new Set<Node | Remote>();
  /** The scoped contexts that no node has used yet, each with the context that defines it. */
  private readonly unused = new Map<Node, Context>();
  /** The remote contexts that are being applied, by which a cycle is noticed. */
  private readonly including = new Set<Remote>();

  constructor(
    private readonly reporter: JsonLdTerms,
    private readonly options: ReaderOptions,
    /** Whether the document has nothing but a context, which other documents then name. */
    private readonly isContextDocument: boolean,
  ) {
    this.loader = new Loader(reporter.sink, options);
  }

  /** Applies a node's own `@context`. It is met only once, so nothing about it is cached. */
  applyEmbedded(active: Context, node: Node): Context {
    const context = this.apply(active, { node, remote: undefined });
    for (const item of itemsOf(node)) {
      this.entries.delete(item);
      this.reported.delete(item);
    }
    return context;
  }

  /** Applies a scoped or remote context, which many nodes use. One scoped to a type does not propagate by default. */
  applyShared(active: Context, local: LocalContext | undefined, isForType = false): Context {
    if (local === undefined) return active;
    this.unused.delete(local.node);
    const context = active.after(local.node, () => this.apply(active, local));
    const propagates = !isForType || isLiteral(this.keywordOf(local.node, '@propagate'), 'true');
    return propagates ? context : withoutPropagation(context, active);
  }

  /** Reports the IRIs in the scoped contexts that no node used. */
  finish(): void {
    for (const [node, context] of this.unused) this.apply(context, { node, remote: undefined });
  }

  private apply(active: Context, { node, remote }: LocalContext): Context {
    let context = active;
    for (const item of itemsOf(node)) context = this.applyItem(context, item, remote);
    return isLiteral(this.keywordOf(node, '@propagate'), 'false') ? withoutPropagation(context, active) : context;
  }

  private applyItem(active: Context, item: Node, remote: Remote | undefined): Context {
    const shouldReport = remote === undefined && !this.reported.has(item);
    this.reported.add(item);
    if (item.kind === 'object') return this.applyObject(active, item, remote, shouldReport);
    if (isString(item)) return this.applyRemote(active, item, remote);
    if (isLiteral(item, 'null')) return active.cleared(this.options.base);
    if (shouldReport) this.reporter.syntaxError(item, 'a context must be an object, a URL or null');
    return active;
  }

  private applyRemote(active: Context, url: Scalar, within: Remote | undefined): Context {
    const loaded = this.loader.load(url, within);
    if (loaded === undefined) return active.with({ isIncomplete: true });
    const { remote } = loaded;
    if (this.including.has(remote)) {
      if (!this.reported.has(remote)) {
        this.reporter.syntaxError(remote.reference, `the context ${describeUrl(remote.location)} includes itself`);
      }
      this.reported.add(remote);
      return active.with({});
    }
    if (this.including.size >= MAX_INCLUSION_DEPTH) {
      const message = `contexts include one another more than ${plural(MAX_INCLUSION_DEPTH, 'level')} deep`;
      throw new FatalInputError(message, remote.reference.start);
    }
    this.including.add(remote);
    const context = this.applyShared(active, loaded);
    this.including.delete(remote);
    return context.with({});
  }

  private applyObject(active: Context, node: ObjectNode, remote: Remote | undefined, shouldReport: boolean): Context {
    const { terms, keywords } = this.entriesOf(node);
    const definitions: Definitions[] = [{ entries: terms, remote }];
    let context = active;

    const importUrl = keywords.get('@import');
    const imported = isString(importUrl) ? this.loader.load(importUrl, remote) : undefined;
    if (imported?.node.kind === 'object') {
      definitions.push({ entries: this.entriesOf(imported.node).terms, remote: imported.remote });
    } else if (importUrl) {
      context = context.with({ isIncomplete: true }, 0);
    }

    const declare = (keyword: '@base' | '@vocab', expandText: (text: string) => Expansion): Expansion['value'] => {
      const value = keywords.get(keyword) ?? this.keywordOf(imported?.node, keyword);
      const isReported = shouldReport && keywords.has(keyword);
      if (!isString(value)) {
        if (isReported && value && !isLiteral(value, 'null'))
          this.reporter.syntaxError(value, `"${keyword}" must be a string or null`);
        return value && null;
      }
      const expansion = expandText(value.text);
      if (isReported) this.reporter.iri(value, expansion, { role: keyword === '@base' ? 'base' : 'namespace' });
      return expansion.value;
    };
    const base = remote ? undefined : declare('@base', (text) => reference(text, active.base));
    if (base !== undefined) context = context.with({ base: base ?? undefined }, 0);
    const vocabulary = declare('@vocab', (text) => expand(context, text, 'either'));
    if (vocabulary !== undefined) context = context.with({ vocabulary: vocabulary ?? undefined }, 0);

    context = context.with({ definitions });
    if (!shouldReport) return context;
    this.reporter.languageTag(keywords.get('@language'));
    const deferred = this.termsLeftToAnotherContext(context, terms.keys());
    for (const member of terms.values()) {
      if (!deferred.has(member.key.text)) this.declareTerm(context, member);
      this.reporter.languageTag(valueOf(member.value, '@language'));
    }
    return context;
  }

  /** A context that is meant to follow another leaves `@vocab` to it. One or two such terms are more likely slips. */
  private termsLeftToAnotherContext(context: Context, names: Iterable<string>): Set<string> {
    if (!this.isContextDocument || this.reporter.isStrict) return new Set();
    const bare = [...names].filter((name) => /^\w+$/.test(context.term(name)?.iri ?? ''));
    if (bare.length < MIN_DEFERRED_TERMS) return new Set();
    this.reporter.sink.note(`${plural(bare.length, 'term')} need the "@vocab" of another context, and are not checked`);
    return new Set(bare);
  }

  private declareTerm(context: Context, { key, value }: Member): void {
    if (value.kind !== 'object' && !isString(value) && !isLiteral(value, 'null')) {
      this.reporter.syntaxError(value, 'a term must be defined by a string, an object or null');
    }
    const term = context.term(key.text);
    if (term === undefined) return;
    const fault = this.reporter.isStrict && faultOfDefinition(context, { key, value }, term);
    if (fault) this.reporter.syntaxError(key, fault);
    const { iriSource, typeSource, isPrefix } = term;
    if (iriSource) {
      // A term's name is repeated wherever it is used, and a name spelt as an IRI must agree with its "@id".
      const isReadOnly = iriSource.token === key || isSpeltAsIri(key.text);
      const place = { role: 'namespace', definesTerm: !isPrefix } as const;
      const prefix = isPrefix ? key.text : undefined;
      this.reporter.iri(iriSource.token, iriSource.expansion, {
        ...place,
        prefix,
        isReadOnly,
        isTermName: iriSource.token === key,
      });
      if (this.options.isForRespelling && isReadOnly && iriSource.token !== key) {
        const ofName = expandNonTerm(context, key.text, 'vocabulary');
        if (ofName.value === term.iri) this.reporter.iri(key, ofName, { ...place, isReadOnly, isTermName: true });
      }
    }
    if (typeSource)
      this.reporter.iri(
        typeSource.token,
        typeSource.expansion,
        { role: 'namespace', definesTerm: true },
        { position: 'datatype' },
      );
    if (term.scoped) this.unused.set(term.scoped.node, context);
  }

  private keywordOf(node: Node | undefined, keyword: string): Node | undefined {
    return node?.kind === 'object' ? this.entriesOf(node).keywords.get(keyword) : undefined;
  }

  private entriesOf(node: ObjectNode): Entries {
    let entries = this.entries.get(node);
    if (entries) return entries;
    entries = { terms: new Map(), keywords: new Map() };
    for (const member of node.members) {
      if (hasKeywordForm(member.key.text)) entries.keywords.set(member.key.text, member.value);
      else if (!isIgnoredDefinition(member.value)) entries.terms.set(member.key.text, member);
    }
    this.entries.set(node, entries);
    return entries;
  }
}

/** Makes nested node objects revert to the context that was `active` before this one was applied. */
function withoutPropagation(context: Context, active: Context): Context {
  return context.with({ previous: active.previous ?? active }, 0);
}
