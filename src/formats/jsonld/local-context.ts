import type { Span } from '../../util/edits';
import type { Node } from '../json/tree';

/** Where a context that is not in the document came from. */
export interface Remote {
  /** An absolute URL, or for a file near the document, a path relative to the document. */
  readonly location: string;
  /** The string in the document that led to this context, directly or through others. */
  readonly reference: Span;
  readonly isBuiltIn?: boolean;
}

/** The value of an `@context` key, not yet applied. It has no `remote` if the document itself holds it. */
export interface LocalContext {
  readonly node: Node;
  readonly remote: Remote | undefined;
}
