import { plural } from '../../util/describe';
import type { Member, Node } from '../json/tree';
import { FatalInputError } from '../reader';
import type { ExpansionContext } from './expand';
import type { Remote } from './local-context';
import { defineTerm, type Term } from './term';

export const MAX_CONTEXTS_IN_FORCE = 5000;
export const MAX_TERM_CHAIN_LENGTH = 100;

/** The term definitions of one context object, by name. */
export interface Definitions {
  readonly entries: ReadonlyMap<string, Member>;
  readonly remote: Remote | undefined;
}

interface ContextState {
  /** The nearest earlier context that defines terms. */
  readonly parent: Context | undefined;
  /** The terms of a context object, followed by those that it imports. */
  readonly definitions: readonly Definitions[];
  readonly base: string | undefined;
  readonly vocabulary: string | undefined;
  /** If this context does not propagate, the one that nested node objects revert to. */
  readonly previous: Context | undefined;
  /** Whether a context that was not loaded may define more terms. */
  readonly isIncomplete: boolean;
}

/**
 * An active context: https://www.w3.org/TR/json-ld11-api/#context-processing-algorithms
 * It links to its parent instead of copying the parent's terms, and defines a term on first use. So applying a
 * context takes the same time however many terms are in force.
 */
export class Context implements ExpansionContext {
  private terms: Map<string, Term | 'defining'> | undefined;
  private successors: Map<Node, Context> | undefined;

  private constructor(
    private readonly state: ContextState,
    private readonly depth: number,
    /** How many term definitions are waiting for another one. All contexts of a document share this counter. */
    private readonly chain: { length: number },
  ) {}

  static initial(base: string | undefined): Context {
    const state = { parent: undefined, definitions: [], vocabulary: undefined, previous: undefined };
    return new Context({ ...state, base, isIncomplete: false }, 0, { length: 0 });
  }

  get base(): string | undefined {
    return this.state.base;
  }

  get vocabulary(): string | undefined {
    return this.state.vocabulary;
  }

  get previous(): Context | undefined {
    return this.state.previous;
  }

  get isIncomplete(): boolean {
    return this.state.isIncomplete;
  }

  /** A changed copy. `added` is 0 for a change that should not count towards `MAX_CONTEXTS_IN_FORCE`. */
  with(changes: Partial<ContextState>, added: 0 | 1 = 1): Context {
    if (this.depth + added > MAX_CONTEXTS_IN_FORCE) {
      throw new FatalInputError(`more than ${plural(MAX_CONTEXTS_IN_FORCE, 'context')} are in force at once`);
    }
    const parent = this.state.definitions.length > 0 ? this : this.state.parent;
    return new Context({ ...this.state, parent, definitions: [], ...changes }, this.depth + added, this.chain);
  }

  /** The result of applying a local context to this one. `apply` is called only the first time. */
  after(local: Node, apply: () => Context): Context {
    const context = this.successors?.get(local) ?? apply();
    (this.successors ??= new Map()).set(local, context);
    return context;
  }

  /** The context that `"@context": null` leaves: no terms, no vocabulary, and the document's own base. */
  cleared(base: string | undefined): Context {
    return this.with({ ...Context.initial(base).state, previous: this.previous });
  }

  term(name: string): Term | undefined {
    let term = this.ownTerm(name);
    for (let layer = this.state.parent; layer && !term; layer = layer.state.parent) term = layer.ownTerm(name);
    return term;
  }

  private ownTerm(name: string): Term | undefined {
    for (const { entries, remote } of this.state.definitions) {
      const member = entries.get(name);
      if (member) return this.define(member, remote);
    }
    return undefined;
  }

  /** In a cyclic definition, such as `"a": "b", "b": "a"`, the inner lookup returns `undefined`. */
  private define(member: Member, remote: Remote | undefined): Term | undefined {
    const name = member.key.text;
    const known = (this.terms ??= new Map<string, Term | 'defining'>()).get(name);
    if (known) return known === 'defining' ? undefined : known;
    if (++this.chain.length > MAX_TERM_CHAIN_LENGTH) {
      throw new FatalInputError(`a term is defined through more than ${plural(MAX_TERM_CHAIN_LENGTH, 'other')}`);
    }
    this.terms.set(name, 'defining');
    const term = defineTerm(this, member, remote);
    this.terms.set(name, term);
    this.chain.length--;
    return term;
  }
}
