import { allowedNamespaces } from './allowed-namespaces';
import { maxLength } from './max-length';
import { missingDelimiter } from './missing-delimiter';
import { nearMiss } from './near-miss';
import { inconsistentNamespace, inconsistentOntologyIri, placedVerdicts, undefinedTerm } from './project-rules';
import { missingScheme, resolvedAgainstFile } from './relative-references';
import type { LinterRule } from './rule';
import { inconsistentSpelling } from './spellings';
import { unexpandedPrefix } from './unexpanded-prefix';
import { unknownTerm } from './unknown-term';

/** The linter's own rules. Findings at one place are reported in this order. */
export const LINTER_RULES: readonly LinterRule[] = [
  allowedNamespaces,
  maxLength,
  nearMiss,
  unknownTerm,
  inconsistentNamespace,
  placedVerdicts('INCONSISTENT_NAMESPACE'),
  undefinedTerm,
  placedVerdicts('UNDEFINED_TERM'),
  inconsistentOntologyIri,
  unexpandedPrefix,
  missingScheme,
  resolvedAgainstFile,
  missingDelimiter,
  inconsistentSpelling,
];
