import { FORMATS, INPUT_FORMATS } from '../formats';
import { visible } from '../util/describe';
import { EXAMPLE_FILES } from './choices';
import { button, byId, element } from './dom';
import { checkFile, fixFile, newFile, UNNAMED, type FileCheck, type OpenFile } from './file-check';
import { onFileDrop, readFile, saveFile } from './files';
import { showResults } from './file-results';
import { History } from './history';

const TYPING_PAUSE_MS = 150;
const TEXT_FORMATS = INPUT_FORMATS.filter((format) => !FORMATS[format].isBinary);

const textField = byId<HTMLTextAreaElement>('text');
const nameField = byId<HTMLInputElement>('name');
const formatField = byId<HTMLSelectElement>('format');
const fieldsField = byId<HTMLInputElement>('fields');
const detectOption = element('option', { value: '' });
const history = new History<OpenFile>(byId('undo'), show);

/** The text field turns every line break into a line feed, so the exact text is kept here. */
let file = newFile('', '');
let timer: ReturnType<typeof setTimeout> | undefined;
let isReplacingAll = false;

function render(): FileCheck {
  clearTimeout(timer);
  const checked = file;
  const check = checkFile(file);
  const { format, notes, problem = '' } = check;
  showMessages(problem, notes);
  detectOption.textContent = format && !file.format ? `Detected: ${FORMATS[format].title}` : 'Detect';
  const fields = format && FORMATS[format].fields;
  // A column or key that is not found stops the check, and the field must then stay to be corrected.
  byId('fields-label').hidden = !fields && file.fields === '';
  if (fields) byId('fields-name').textContent = fields === 'keys' ? 'Keys' : 'Columns';
  // While the user types, the results lag behind the text, and their edits no longer fit.
  showResults(file.text, check, (text) => (file === checked ? applyFixed(text) : void render()));
  return check;
}

function showMessages(problem: string, notes: readonly string[] = []): void {
  byId('file-problem').textContent = visible(problem);
  byId('notes').replaceChildren(...notes.map((note) => element('li', {}, `Note: ${visible(note)}`)));
}

function showChoices(): void {
  nameField.value = file.name;
  formatField.value = file.format ?? '';
  fieldsField.value = file.fields;
}

function show(shown: OpenFile): void {
  file = shown;
  textField.value = file.text;
  showChoices();
  render();
}

function replace(replacement: OpenFile): void {
  history.keep(file);
  show(replacement);
}

function applyFixed(text: string): void {
  if (text !== file.text) replace({ ...file, text });
  // The button that had the focus is gone or disabled.
  byId('findings-title').focus({ preventScroll: true });
}

function fixAll(unsafe: boolean): void {
  // The text may have become unreadable since it was last checked.
  if (render().problem === undefined) applyFixed(fixFile(file, unsafe));
}

async function open(chosen: File): Promise<void> {
  location.hash = '#file';
  try {
    const { text, encoding } = await readFile(chosen);
    replace({ ...newFile(chosen.name, text), encoding });
  } catch (error) {
    // The earlier results would pass for this file's.
    const wayBack = file.text === '' ? '' : ' Undo brings back your text.';
    replace(newFile('', ''));
    showMessages(`${chosen.name} was not opened: ${(error as Error).message}.${wayBack}`);
  }
}

function save(): void {
  const extension = FORMATS[render().format ?? 'list'].extensions[0] ?? '';
  try {
    saveFile(file.name || `${UNNAMED}.${extension}`, file.text, file.encoding);
  } catch (error) {
    showMessages(`Not saved: ${(error as Error).message}.`);
  }
}

function change(changes: Partial<OpenFile>): void {
  file = { ...file, ...changes };
  clearTimeout(timer);
  timer = setTimeout(render, TYPING_PAUSE_MS);
}

/** Text that takes the place of a whole file is another file, which may have another format. */
function onTyping(): void {
  const { value } = textField;
  history.keepBeforeTyping(file);
  if (isReplacingAll || value === '') {
    change(newFile('', value));
    showChoices();
  } else {
    const [lineBreak] = /\r\n?|\n/.exec(file.text) ?? ['\n'];
    change({ text: value.replaceAll('\n', lineBreak) });
  }
}

/** Sets up the view that checks, fixes and saves a file. */
export function startFileView(): void {
  formatField.append(detectOption, ...TEXT_FORMATS.map((value) => element('option', { value }, FORMATS[value].title)));
  byId('file-examples').append(
    ...EXAMPLE_FILES.map(({ title, name, text }) => button(title, () => replace(newFile(name, text)))),
  );
  textField.addEventListener('beforeinput', () => {
    const { selectionStart, selectionEnd, value } = textField;
    isReplacingAll = value !== '' && selectionEnd - selectionStart === value.length;
  });
  textField.addEventListener('input', onTyping);
  nameField.addEventListener('input', () => change({ name: nameField.value }));
  fieldsField.addEventListener('input', () => change({ fields: fieldsField.value }));
  formatField.addEventListener('change', () =>
    show({ ...file, format: TEXT_FORMATS.find((each) => each === formatField.value) }),
  );

  const chooser = byId<HTMLInputElement>('chooser');
  chooser.addEventListener('change', () => {
    const chosen = chooser.files?.[0];
    if (chosen) void open(chosen);
    // Otherwise choosing the same file again would not count as a change.
    chooser.value = '';
  });
  onFileDrop((dropped) => void open(dropped));
  byId('open').addEventListener('click', () => chooser.click());
  byId('fix-safe').addEventListener('click', () => fixAll(false));
  byId('fix-unsafe').addEventListener('click', () => fixAll(true));
  byId('save').addEventListener('click', save);
  render();
}
