import { IRIFactory, type Conformance, type Fix, type Violation } from '../index';
import { applyEdits } from '../util/edits';
import { anatomyOf } from './anatomy';
import { EXAMPLES, LEVEL_MEANINGS, type Example } from './choices';
import { button, byId, element } from './dom';
import { formsAgainst, formsOf } from './forms';
import { explain, showVerdict } from './violations';

const iriField = byId<HTMLTextAreaElement>('iri');
const baseField = byId<HTMLTextAreaElement>('base');
let factory: IRIFactory;

function render(): void {
  const iri = factory.create(iriField.value);
  showVerdict(byId('verdict'), iri.violations(), 'No violations');
  byId('anatomy').replaceChildren(...anatomyOf(iri));
  byId('violations').replaceChildren(...iri.violations().map(itemOf));
  byId('no-violations').hidden = iri.hasViolation();
  byId('forms').replaceChildren(...formsOf(iri));

  const base = baseField.value === '' ? undefined : factory.create(baseField.value);
  const [baseError] = base?.violations(false) ?? [];
  byId('base-problem').textContent = baseError ? `${baseError.code}: ${baseError.message}` : '';
  byId('against-base').replaceChildren(...(base ? formsAgainst(base, iri) : []));
}

function itemOf(violation: Violation): HTMLElement {
  const { component, fix } = violation;
  return explain(violation, `in the ${component}`, fix && { safe: fix.safe, apply: () => applyFix(fix) });
}

function applyFix(fix: Fix): void {
  iriField.value = applyEdits(iriField.value, [fix]);
  render();
  // The button that had the focus is gone.
  byId('violations-title').focus({ preventScroll: true });
}

function chooseLevel(conformance: Conformance): void {
  factory = new IRIFactory({ conformance });
  byId<HTMLInputElement>(`level-${conformance}`).checked = true;
  byId('level-meaning').textContent = LEVEL_MEANINGS[conformance];
  render();
}

function showExample({ iri, base = '' }: Example): void {
  iriField.value = iri;
  baseField.value = base;
  render();
}

/** Sets up the view that takes one IRI apart. */
export function startIriView(): void {
  for (const level of Object.keys(LEVEL_MEANINGS) as Conformance[]) {
    const radio = element('input', { type: 'radio', name: 'level', id: `level-${level}` });
    radio.addEventListener('change', () => chooseLevel(level));
    byId('levels').append(element('label', {}, radio, level));
  }

  byId('examples').append(...EXAMPLES.map((example) => button(example.title, () => showExample(example))));

  for (const field of [iriField, baseField]) {
    field.addEventListener('input', render);
    // The fields wrap long text and keep a pasted line break, but Enter is not meant to add one.
    field.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
    });
  }

  chooseLevel('iri');
  showExample(EXAMPLES[0]);
}
