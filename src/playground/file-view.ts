import { FORMATS, TEXT_FORMATS } from '../formats';
import { fixText, type InputFormat, type TextFinding } from '../text';
import { plural, visible } from '../util/describe';
import { applyEdits } from '../util/edits';
import { EXAMPLE_FILES } from './choices';
import { button, byId, element } from './dom';
import { checkFile, type FileCheck } from './file-check';
import { onFileDrop, readFile, saveFile } from './files';
import { listingOf } from './listing';
import { explain, showVerdict } from './violations';

const MAX_SHOWN_FINDINGS = 200;
const TYPING_PAUSE_MS = 150;
const UNNAMED = 'text';
const NOTHING_CHECKED: FileCheck = { findings: [], notes: [] };

const textField = byId<HTMLTextAreaElement>('text');
const nameField = byId<HTMLInputElement>('name');
const formatField = byId<HTMLSelectElement>('format');
const detectOption = element('option', { value: '' });

/** The field turns every line break into a line feed, so the exact text is kept here. */
let text = '';
/** The text as it was before each fix that can be undone. */
let earlierTexts: string[] = [];
let check = NOTHING_CHECKED;
let timer: ReturnType<typeof setTimeout> | undefined;

function options(): { name: string; inputFormat: InputFormat | undefined } {
  return { name: nameField.value || UNNAMED, inputFormat: TEXT_FORMATS.find((each) => each === formatField.value) };
}

function render(): void {
  clearTimeout(timer);
  check = text === '' ? NOTHING_CHECKED : checkFile(text, options());
  const { findings, notes, format, problem = '' } = check;
  byId('file-problem').textContent = visible(problem);
  byId('notes').replaceChildren(...notes.map((note) => element('li', {}, `Note: ${visible(note)}`)));
  detectOption.textContent = format && formatField.value === '' ? `Detected: ${FORMATS[format].title}` : 'Detect';
  byId('results').hidden = format === undefined;

  const shown = findings.slice(0, MAX_SHOWN_FINDINGS);
  const leftOut = findings.length - shown.length;
  showVerdict(byId('file-verdict'), findings, 'No findings');
  byId('listing').replaceChildren(...listingOf(text, shown));
  byId('findings').replaceChildren(...shown.map(itemOf));
  byId('findings-remark').textContent =
    leftOut > 0 ? `And ${plural(leftOut, 'more finding')}.` : shown.length === 0 ? 'None.' : '';

  const edits = findings.flatMap((finding) => finding.edits);
  byId<HTMLButtonElement>('fix-safe').disabled = !edits.some(({ safe }) => safe);
  byId<HTMLButtonElement>('fix-unsafe').disabled = edits.every(({ safe }) => safe);
  byId<HTMLButtonElement>('undo').disabled = earlierTexts.length === 0;
}

function itemOf(finding: TextFinding): HTMLElement {
  const { line, column, edits } = finding;
  const checkedText = text;
  // While the user types, the list lags behind the text, and its edits no longer fit.
  const apply = (): void => (text === checkedText ? applyFixed(applyEdits(text, edits)) : render());
  const fix = edits.length > 0 ? { safe: edits.every(({ safe }) => safe), apply } : undefined;
  return explain(finding, `at line ${line}, column ${column}`, fix);
}

function setText(newText: string): void {
  textField.value = text = newText;
  render();
}

function applyFixed(fixed: string): void {
  if (fixed !== text) earlierTexts.push(text);
  setText(fixed);
  // The button that had the focus is gone or disabled.
  byId('findings-title').focus({ preventScroll: true });
}

function fixAll(unsafe: boolean): void {
  // The text may have become unreadable since it was last checked.
  render();
  if (check.problem === undefined) applyFixed(fixText(text, { ...options(), unsafe }));
}

function load(name: string, content: string): void {
  nameField.value = name;
  formatField.value = '';
  earlierTexts = [];
  setText(content);
}

async function open(file: File): Promise<void> {
  location.hash = '#file';
  try {
    load(file.name, await readFile(file));
  } catch (error) {
    byId('file-problem').textContent = visible(`${file.name} was not opened: ${(error as Error).message}.`);
  }
}

function save(): void {
  const extension = FORMATS[check.format ?? 'list'].extensions[0] ?? '';
  saveFile(nameField.value || `${UNNAMED}.${extension}`, text);
}

function renderAfterPause(): void {
  clearTimeout(timer);
  timer = setTimeout(render, TYPING_PAUSE_MS);
}

function onTyping(): void {
  const [lineBreak] = /\r\n?|\n/.exec(text) ?? ['\n'];
  text = textField.value.replaceAll('\n', lineBreak);
  // Undoing a fix now would undo the typing too.
  earlierTexts = [];
  renderAfterPause();
}

/** Text that is pasted over a whole file is another file, which may have another format. */
function onPaste(): void {
  const { selectionStart, selectionEnd, value } = textField;
  if (value !== '' && selectionEnd - selectionStart === value.length) nameField.value = formatField.value = '';
}

/** Sets up the view that checks, fixes and saves a file. */
export function startFileView(): void {
  formatField.append(detectOption, ...TEXT_FORMATS.map((value) => element('option', { value }, FORMATS[value].title)));
  byId('file-examples').append(...EXAMPLE_FILES.map((each) => button(each.title, () => load(each.name, each.text))));
  textField.addEventListener('input', onTyping);
  textField.addEventListener('paste', onPaste);
  nameField.addEventListener('input', renderAfterPause);
  formatField.addEventListener('change', render);

  const chooser = byId<HTMLInputElement>('chooser');
  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    if (file) void open(file);
    // Otherwise choosing the same file again would not count as a change.
    chooser.value = '';
  });
  onFileDrop((file) => void open(file));
  byId('open').addEventListener('click', () => chooser.click());
  byId('fix-safe').addEventListener('click', () => fixAll(false));
  byId('fix-unsafe').addEventListener('click', () => fixAll(true));
  byId('undo').addEventListener('click', () => setText(earlierTexts.pop() ?? text));
  byId('save').addEventListener('click', save);
  render();
}
