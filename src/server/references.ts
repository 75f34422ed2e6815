// These read all the files of a workspace, as a command does.
import { Rehearsal } from '../commands/rehearsal';
import { Runner } from '../engine/runner';
import type { Occurrence } from '../formats/reader';
import type { LineRange, Place } from '../linter/diagnostic';
import { asLine } from '../linter/errors';
import { canDefine } from '../linter/project/contribution';
import { isWellFormed, renaming } from '../linter/respell/mappings';
import { messageOf, Plan } from '../linter/respell/plan';
import { maskPasswords } from '../syntax/password';
import { hasScheme } from '../syntax/split';
import { quote, visible } from '../util/describe';
import { compatibleEdits } from '../util/edits';
import type { Name } from './names';
import type { View } from './snapshot';
import { Workspace } from './workspace';

/** An editor's list is of no use beyond this many. */
const MAX_REFERENCES = 10_000;

export type FileRange = Place & LineRange;

export interface FileEdit extends FileRange {
  readonly text: string;
}

/** Every place where an IRI stands. It is declared where it is a subject, except in a query or a table. */
export async function referencesTo(view: View, iri: string, withDeclarations: boolean): Promise<FileRange[]> {
  const workspace = Workspace.of(view.current);
  const filter = {
    passes: (each: Occurrence) => each.iri !== iri,
    passesAnyEnding: (each: Occurrence) => !iri.startsWith(each.iri),
  };
  const found = new Runner(workspace.options).run(workspace.inputFiles(view), async function* (context) {
    // An editor cannot show a place in these.
    if (context.source.table || context.source.compression) return;
    const wantsSubjects = withDeclarations || !canDefine(context.source.format);
    const isWanted = (each: Occurrence): boolean => each.iri === iri && (wantsSubjects || each.position !== 'subject');
    for await (const { chunk, occurrences } of context.parse(filter)) {
      for (const { start, termStart = start, end } of occurrences.filter(isWanted)) {
        yield { file: context.document.name, ...chunk.rangeOf({ start: termStart, end }) };
      }
    }
  });
  const ranges: FileRange[] = [];
  for await (const range of found) if (ranges.push(range) === MAX_REFERENCES) break;
  return ranges;
}

/** The edits of a rename, or what stands in its way. A namespace is renamed with all its terms. */
export async function editsOfRename(view: View, { iri, role }: Name, to: string): Promise<FileEdit[] | string> {
  if (!hasScheme(iri)) return 'this is a relative reference without a base';
  if (!hasScheme(to) || !isWellFormed(to)) return `${quote(maskPasswords(to))} is not a well-formed IRI`;
  const workspace = Workspace.of(view.current);
  const plan = new Plan(renaming(iri, to, role === 'namespace'));
  const rehearsal = new Rehearsal(plan, workspace.inputFiles(view), workspace.options);
  try {
    await rehearsal.settle();
    const [obstacle] = plan.obstacles.values();
    if (obstacle) return asLine(messageOf(obstacle));
    const edits: FileEdit[] = [];
    let compressed: string | undefined;
    await rehearsal.read((context) => {
      const rewriter = rehearsal.rewriterFor(context);
      if (context.source.compression && plan.edited.has(context.document.name)) compressed ??= context.document.name;
      const { document, leaves: passes } = rewriter;
      return {
        document,
        passes,
        add(parsed) {
          const ofChunk = compatibleEdits(rewriter.changesIn(parsed).flatMap((change) => change.edits));
          for (const edit of ofChunk)
            edits.push({ file: document.name, ...parsed.chunk.rangeOf(edit), text: edit.text });
        },
        end: () => undefined,
      };
    });
    return compressed === undefined
      ? edits
      : `${visible(compressed)} is compressed, so only iri-lint rename can change it`;
  } finally {
    rehearsal.close();
  }
}
