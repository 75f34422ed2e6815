import { componentAt } from '../../syntax/split';
import type { Span } from '../../util/edits';
import type { ViolationCode } from '../codes.generated';
import type { Detail, Piece, RuleContext } from '../context';

/**
 * Reports a span of the core text that may cross components, as `&#39;` does. It is filed under the component in which
 * it begins. `explain` is given the span's text in quotes, with any password masked.
 */
export function reportSpan(
  context: RuleContext,
  code: ViolationCode,
  span: Span,
  explain: (quoted: string) => Detail,
): void {
  if (!context.wants(code)) return;
  const component = componentAt(context.parts, span.start);
  const piece: Piece = { component, text: context.coreText, start: context.core.start };
  context.report(code, piece, explain(context.quote(piece, span)), span);
}
