import type { Position } from '../reader';
import { EXPECTATIONS, POSITIONS, type Grammar } from './grammars';
import type { Kind } from './token';

/** A rule, or a kind of token. */
interface GrammarSymbol {
  readonly name: string;
  /** There is one for each token that may come first. */
  readonly transitions: Map<Kind, Transition>;
  readonly mayBeEmpty: boolean;
}

interface Transition {
  /** The symbols that must follow the token, in reverse order as on the stack. */
  readonly rest: readonly GrammarSymbol[];
  readonly position: Position | undefined;
}

/** A table takes longer to build than a small file takes to parse, so all files share one for each grammar. */
const tables = new Map<Grammar, SymbolTable>();

/** A table-driven parser. It keeps its own stack instead of recursing, so it can pause between any two tokens. */
export class Parser {
  /** Where the token that was last accepted stands, if it begins a term. */
  position: Position | undefined;
  readonly #table: SymbolTable;
  #stack: GrammarSymbol[] = [];

  constructor(grammar: Grammar) {
    if (!tables.has(grammar)) tables.set(grammar, new SymbolTable(grammar));
    this.#table = tables.get(grammar)!;
    this.restart('document');
  }

  /** Abandons the current statement, and expects these rules one after another. */
  restart(...rules: string[]): void {
    this.#stack = rules.map((name) => this.#table.symbol(name)).reverse();
  }

  /** Consumes the token if the grammar allows it here. Otherwise it returns false and changes nothing. */
  accept(kind: Kind): boolean {
    const stack = this.#stack;
    for (let top = stack.length - 1; top >= 0; top--) {
      const symbol = stack[top]!;
      const transition = symbol.transitions.get(kind);
      if (transition !== undefined) {
        while (stack.length > top) stack.pop();
        for (const next of transition.rest) stack.push(next);
        this.position = transition.position;
        return true;
      }
      if (!symbol.mayBeEmpty) break;
    }
    return false;
  }

  get isAtTopLevel(): boolean {
    return this.#stack.length <= 1;
  }

  /** Describes what could come next, such as `",", ";" or "."`. */
  get expectation(): string {
    const open = this.#stack.slice(this.#stack.findLastIndex(({ mayBeEmpty }) => !mayBeEmpty)).reverse();
    const choices = open.map(({ name }) => EXPECTATIONS[name] ?? `"${name}"`).filter((choice) => choice !== '');
    return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
  }
}

class SymbolTable {
  readonly #symbols = new Map<string, GrammarSymbol>();

  constructor(private readonly grammar: Grammar) {
    for (const name of Object.keys(grammar)) this.#computeTransitions(this.symbol(name));
  }

  symbol(name: string): GrammarSymbol {
    let symbol = this.#symbols.get(name);
    if (!symbol) {
      const alternatives = this.grammar[name];
      symbol = {
        name,
        transitions: new Map(alternatives ? [] : [[name, { rest: [], position: undefined }]]),
        mayBeEmpty: alternatives?.includes('') ?? false,
      };
      this.#symbols.set(name, symbol);
    }
    return symbol;
  }

  #computeTransitions(symbol: GrammarSymbol): GrammarSymbol {
    if (symbol.transitions.size > 0) return symbol;
    for (const alternative of this.grammar[symbol.name] ?? []) {
      if (alternative === '') continue;
      const sequence = alternative.split(' ').map((name) => this.symbol(name));
      const first = this.#computeTransitions(sequence.shift()!);
      sequence.reverse();
      for (const [kind, { rest, position = POSITIONS[symbol.name] }] of first.transitions) {
        symbol.transitions.set(kind, { rest: [...sequence, ...rest], position });
      }
    }
    return symbol;
  }
}
