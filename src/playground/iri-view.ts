import { IRIFactory, type Conformance, type Fix, type Violation } from '../index';
import { factoryOptionsOf } from '../linter/settings';
import { applyEdits } from '../util/edits';
import { anatomyOf } from './anatomy';
import { EXAMPLES, LEVEL_MEANINGS, type Example } from './choices';
import { button, byId, element } from './dom';
import { formsAgainst, formsOf } from './forms';
import { History } from './history';
import { explain, showVerdict } from './violations';

interface Fields {
  readonly iri: string;
  readonly base: string;
  /** Such a base goes when the user types another IRI. One that the user typed stays. */
  readonly isBaseOfExample: boolean;
}

const iriField = byId<HTMLTextAreaElement>('iri');
const baseField = byId<HTMLTextAreaElement>('base');
const history = new History<Fields>(byId('iri-undo'), show);
let fields = fieldsOf(EXAMPLES[0]);
let factory: IRIFactory;

function fieldsOf({ iri, base = '' }: Example): Fields {
  return { iri, base, isBaseOfExample: true };
}

function show(newFields: Fields): void {
  fields = newFields;
  // Setting a field's value would end the browser's own undo, and any composition of characters.
  if (iriField.value !== fields.iri) iriField.value = fields.iri;
  if (baseField.value !== fields.base) baseField.value = fields.base;

  const iri = factory.create(fields.iri);
  showVerdict(byId('verdict'), iri.violations(), 'No violations');
  byId('anatomy').replaceChildren(...anatomyOf(iri));
  byId('violations').replaceChildren(...iri.violations().map(itemOf));
  byId('no-violations').hidden = iri.hasViolation();
  byId('forms').replaceChildren(...formsOf(iri));

  const base = fields.base === '' ? undefined : factory.create(fields.base);
  const [baseError] = base?.violations(false) ?? [];
  byId('base-problem').textContent = baseError ? `${baseError.code}: ${baseError.message}` : '';
  byId('against-base').replaceChildren(...(base ? formsAgainst(base, iri) : []));
}

function replace(newFields: Fields): void {
  history.keep(fields);
  show(newFields);
}

function onTyping(typed: Partial<Fields>): void {
  history.keepBeforeTyping(fields);
  show({ ...fields, base: fields.isBaseOfExample ? '' : fields.base, isBaseOfExample: false, ...typed });
}

function itemOf(violation: Violation): HTMLElement {
  const { component, fix } = violation;
  return explain(violation, `in the ${component}`, fix && { safe: fix.safe, apply: () => applyFix(fix) });
}

function applyFix(fix: Fix): void {
  replace({ ...fields, iri: applyEdits(fields.iri, [fix]) });
  // The button that had the focus is gone.
  byId('violations-title').focus({ preventScroll: true });
}

/** The rules are those of `iri-lint show`. A relative reference is allowed, because there is a field for its base. */
function chooseLevel(conformance: Conformance): void {
  factory = new IRIFactory(factoryOptionsOf({ conformance, allowRelative: conformance !== 'rdf' }));
  byId<HTMLInputElement>(`level-${conformance}`).checked = true;
  byId('level-meaning').textContent = LEVEL_MEANINGS[conformance];
  show(fields);
}

/** Sets up the view that takes one IRI apart. */
export function startIriView(): void {
  for (const level of Object.keys(LEVEL_MEANINGS) as Conformance[]) {
    const radio = element('input', { type: 'radio', name: 'level', id: `level-${level}` });
    radio.addEventListener('change', () => chooseLevel(level));
    byId('levels').append(element('label', {}, radio, level));
  }

  byId('examples').append(...EXAMPLES.map((example) => button(example.title, () => replace(fieldsOf(example)))));

  iriField.addEventListener('input', () => onTyping({ iri: iriField.value }));
  baseField.addEventListener('input', () => onTyping({ base: baseField.value }));
  for (const field of [iriField, baseField]) {
    // The fields wrap long text and keep a pasted line break, but Enter is not meant to add one.
    field.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
    });
  }

  chooseLevel('iri');
}
