import { shown } from '../../syntax/password';
import { hasScheme } from '../../syntax/split';
import { parseTree, valueOf, type Node, type Scalar } from '../json/tree';
import { FatalInputError, resolved, type ReaderOptions, type Sink } from '../reader';
import { contextMeantBy, knownContext } from './known';
import type { Remote } from './local-context';

interface RemoteContext {
  readonly node: Node;
  readonly remote: Remote;
}

/**
 * Finds the context that a URL names: among those that the user supplied, in a file near the document, or among the
 * well-known ones, in that order. Nothing is fetched.
 */
export class Loader {
  private readonly loaded = new Map<string, RemoteContext | undefined>();

  constructor(
    private readonly sink: Sink,
    private readonly options: ReaderOptions,
  ) {}

  /** `within` is the remote context that holds the reference, if the document itself does not. */
  load(written: Scalar, within: Remote | undefined): RemoteContext | undefined {
    const location = resolved(written.text, within?.location);
    const name = withoutFinalSlash(location);
    if (!this.loaded.has(name)) {
      const remote = { location, reference: within?.reference ?? written };
      const node = this.supplied(remote, written.text) ?? this.nearbyOrKnown(remote);
      this.loaded.set(name, node && { node, remote: { ...remote, isBuiltIn: node === knownContext(location) } });
    }
    return this.loaded.get(name);
  }

  private supplied({ location, reference }: Remote, written: string): Node | undefined {
    const url = this.urlOf(location);
    const text = [url, `${url}/`, written]
      .map((spelling) => this.options.contexts?.get(spelling))
      .find((each) => each !== undefined);
    const context = text === undefined ? undefined : parseContext(text);
    if (typeof context !== 'string') return context;
    const message = `the file supplied for the context ${describeUrl(location)} cannot be used: ${context}`;
    throw new FatalInputError(message, reference.start);
  }

  private nearbyOrKnown({ location, reference: { start, end } }: Remote): Node | undefined {
    const isRelativePath = !hasScheme(location) && !location.startsWith('/');
    const text = isRelativePath ? this.options.readNearbyFile?.(location) : undefined;
    const context = text === undefined ? knownContext(location) : parseContext(text);
    if (typeof context === 'object') return context;

    const meant = contextMeantBy(location);
    if (meant !== undefined) {
      const message = `${describeUrl(location)} is nearly a well-known context; write ${meant}`;
      this.sink.parseError({ code: 'NAMESPACE_NEAR_MISS', start, end, message });
      return undefined;
    }
    const notFound = isRelativePath ? 'is not among the files that may be read' : 'is not fetched';
    const cause = context === undefined ? notFound : `cannot be used (${context})`;
    const effect = 'only what is plainly an IRI is checked; supply it with --context URL=FILE';
    const message = `the context ${describeUrl(location)} ${cause}, so ${effect}`;
    this.sink.parseError({ code: 'CONTEXT_NOT_LOADED', start, end, message, onceKey: this.urlOf(location) });
    return undefined;
  }

  private urlOf(location: string): string {
    return withoutFinalSlash(resolved(location, this.options.base));
  }
}

/** The value of `@context` in a context document, or else the reason why it has none. */
function parseContext(text: string): Node | string {
  try {
    const [top] = parseTree(text, ({ message }) => {
      throw new FatalInputError(message);
    });
    return valueOf(top, '@context') ?? 'it has no "@context"';
  } catch (error) {
    if (error instanceof FatalInputError) return error.message;
    throw error;
  }
}

/** People write the same context both ways, as in "https://schema.org" and "https://schema.org/". */
function withoutFinalSlash(url: string): string {
  return url.replace(/\/$/, '');
}

export function describeUrl(url: string): string {
  return `"${shown(url)}"`;
}
