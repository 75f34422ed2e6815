import { beginsAsIri } from '../../guess/iri-start';
import { hasTemplateTag } from '../../guess/templates';
import type { Head } from './head';

const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:["{[]|(?:-?\d[\d.eE+-]*|null|true|false)\s*,|\]\s*$))/;
// A string (the head may end inside it) with the colon that makes it a key, a bracket, or the start of a comment.
const TOKEN = /"([^"\\]*(?:\\.[^"\\]*)*)"?(\s*:)?|[{}[\]]|\/[/*]/g;

export function beginsAsJson({ text }: Head): boolean {
  return JSON_START.test(text);
}

export function isJsonLines({ lines: [first = '', second = ''] }: Head): boolean {
  return /^[{[]./.test(first) && /^[{[]/.test(second) && !/[,[{]$/.test(first);
}

/** Only the outermost objects count: a JSON Schema that describes `@context` is not JSON-LD. */
export function isJsonLd(head: Head): boolean {
  if (!head.text.includes('"@') || isJsonLines(head)) return false;
  const keys = outermostKeys(head);
  if (keys.includes('@context') || keys.includes('@graph')) return true;
  // The expanded form has no context, and every key is a keyword or an IRI (JSON-LD 1.1 §5.1).
  const properties = keys.filter((key) => !key.startsWith('@'));
  return (keys.includes('@id') || keys.includes('@type')) && properties.length > 0 && properties.every(beginsAsIri);
}

/**
 * A site generator has yet to fill in a document whose first identifier, or two different ones, begin with a tag, as
 * `{{ site.url }}/a` does. A single later one has more likely leaked into data.
 */
export function isSiteTemplate({ text }: Head): boolean {
  const ids = Array.from(text.matchAll(/"@?id"\s*:\s*"([^"]{0,200})/g), ([, id = '']) => id);
  const tagged = new Set(ids.filter((id) => hasTemplateTag(id.slice(0, 2))));
  return tagged.size > 1 || tagged.has(ids[0] ?? '');
}

/** Whether the text is this linter's report in JSON Lines, which quotes bad IRIs. `tee` may still be writing it. */
export function isOwnReport({ text }: Head): boolean {
  return /^\{"file":".{0,4096}?","line":\d+,"column":\d+,"endLine":\d+,"endColumn":\d+,"code":"/.test(text);
}

/** Comments make it JSONC or JSON5, in which many tools keep their settings. */
export function hasJsonComment({ text }: Head): boolean {
  if (!/^\s*[{[/]/.test(text)) return false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    // A comment follows a space or punctuation, unlike the "//" of an address that has lost its quotes.
    if (token.startsWith('/') && /^[\s,{}[\]]?$/.test(text.charAt(index - 1))) return true;
  }
  return false;
}

/** The keys of the top-level object, or of the objects in the top-level array. */
function outermostKeys({ text }: Head): string[] {
  const keyDepth = /^\s*\[/.test(text) ? 2 : 1;
  const keys: string[] = [];
  let depth = 0;
  for (const [token, string = '', colon] of text.matchAll(TOKEN)) {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
    else if (colon && depth === keyDepth) keys.push(string.replaceAll('\\/', '/'));
  }
  return keys;
}
