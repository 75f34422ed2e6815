import { IRIFactory, type FactoryOptions } from '../../src';
import { applyEdits } from '../../src/util/edits';

const factories = new Map<FactoryOptions | undefined, IRIFactory>();

/** A factory compiles its patterns, which takes far longer than checking an IRI. */
function factoryOf(options?: FactoryOptions): IRIFactory {
  if (!factories.has(options)) factories.set(options, new IRIFactory(options));
  return factories.get(options)!;
}

/** Each violation as its code and, in brackets, the text that it marks. */
export function found(text: string, options?: FactoryOptions): string {
  const violations = factoryOf(options).create(text).violations();
  return violations.map(({ code, start, end }) => `${code}(${text.slice(start, end)})`).join(' ');
}

export function messages(text: string, options?: FactoryOptions): string {
  const violations = factoryOf(options).create(text).violations();
  return violations.map(({ message }) => message).join('\n');
}

/** The text after one round of every fix, safe or not. */
export function fixed(text: string, options?: FactoryOptions): string {
  const violations = factoryOf(options).create(text).violations();
  return applyEdits(
    text,
    violations.flatMap(({ fix }) => fix ?? []),
  );
}
