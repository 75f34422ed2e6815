import { compatibleEdits } from '../../util/edits';
import { placedChunks, withDocument, type TextEdit, type TextOptions } from '../lint-text';
import { renaming } from './mappings';
import { Plan, type Obstacle } from './plan';
import { Rewriter } from './rewriter';
import { settleOnText } from './trial';

/** What a rename comes to in one document. */
export interface TextRename {
  /** They are in order and do not overlap. */
  readonly edits: readonly TextEdit[];
  /** An IRI that has one of these has no edits here, and must not be renamed in any other document either. */
  readonly obstacles: readonly Obstacle[];
}

/**
 * The edits that `iri-lint rename` would make in a file with this text.
 * @throws TypeError if `to` is no well-formed IRI, and LintError for text that cannot be read in its format at all.
 */
export function renameInText(
  text: string,
  from: string,
  to: string,
  options: TextOptions & { readonly namespace?: boolean } = {},
): TextRename {
  const { namespace = false, ...textOptions } = options;
  const plan = new Plan(renaming(from, to, namespace));
  return withDocument(text, textOptions, (document, body) => {
    settleOnText(plan, document, body);
    const rewriter = new Rewriter(plan, document);
    const edits: TextEdit[] = [];
    for (const [parsed, placed] of placedChunks(rewriter.document, text, body)) {
      const ofChunk = rewriter.changesIn(parsed).flatMap((change) => change.edits);
      for (const edit of compatibleEdits(ofChunk)) edits.push(placed(edit, false));
    }
    return { edits, obstacles: [...plan.obstacles.values()] };
  });
}
