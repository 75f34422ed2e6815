import { UTF8 } from '../io/codecs';
import type { Revision } from '../linter/fix';

const CONTEXT_LINES = 3;

/** Writes a unified diff as the revisions come. Lines end at LF alone, as they do for git. */
export class Patch {
  #header: string;
  #output = '';
  /** The current line, before and after its edits. */
  #old = '';
  #new = '';
  #isChanged = false;
  /** The unchanged lines since the last change. Outside a hunk, only the last few are kept. */
  #context: string[] = [];
  #hunk: { body: string; oldStart: number; newStart: number } | undefined;
  /** The numbers of the next lines. */
  #oldLine = 1;
  #newLine = 1;

  constructor(path: string) {
    this.#header = `--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n`;
  }

  add({ text, edits }: Omit<Revision, 'fixedCount'>): string {
    let reached = 0;
    for (const edit of edits) {
      this.#keep(text.slice(reached, edit.start));
      this.#old += text.slice(edit.start, edit.end);
      this.#new += edit.text;
      this.#isChanged = true;
      reached = edit.end;
    }
    this.#keep(text.slice(reached));
    return this.#take();
  }

  end(): string {
    if (this.#old !== '' || this.#new !== '') this.#endLine();
    this.#endHunk();
    return this.#take();
  }

  #take(): string {
    const output = this.#output;
    this.#output = '';
    return output;
  }

  #keep(text: string): void {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start) + 1;
      const piece = text.slice(start, end || text.length);
      this.#old += piece;
      this.#new += piece;
      if (end > 0) this.#endLine();
      start += piece.length;
    }
  }

  #endLine(): void {
    if (this.#isChanged) {
      const before = this.#context.length;
      this.#hunk ??= { body: '', oldStart: this.#oldLine - before, newStart: this.#newLine - before };
      const [removed, added] = [linesOf(this.#old), linesOf(this.#new)];
      this.#hunk.body += marked(' ', this.#context.splice(0)) + marked('-', removed) + marked('+', added);
      this.#oldLine += removed.length;
      this.#newLine += added.length;
    } else {
      this.#context.push(this.#old);
      this.#oldLine++;
      this.#newLine++;
      if (this.#context.length > 2 * CONTEXT_LINES) this.#endHunk();
      if (!this.#hunk) this.#context = this.#context.slice(-CONTEXT_LINES);
    }
    [this.#old, this.#new, this.#isChanged] = ['', '', false];
  }

  #endHunk(): void {
    if (!this.#hunk) return;
    const { body, oldStart, newStart } = this.#hunk;
    const after = this.#context.slice(0, CONTEXT_LINES);
    const range = (start: number, next: number): string =>
      `${start},${next - this.#context.length + after.length - start}`;
    this.#output += `${this.#header}@@ -${range(oldStart, this.#oldLine)} +${range(newStart, this.#newLine)} @@\n${body}${marked(' ', after)}`;
    this.#header = '';
    this.#hunk = undefined;
  }
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n)/);
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
}

/** Quotes a path as git does, with C's escapes. That also keeps it in ASCII, whatever the file's encoding is. */
function quoted(path: string): string {
  if (!/[^!#-[\]-~]/.test(path)) return path;
  const bytes = UTF8.encode!(path).toString('latin1');
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}
