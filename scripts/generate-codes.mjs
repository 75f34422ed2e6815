// Writes what derives from violation-codes.json: the code union with its facts, and the docs page.
import { readFileSync } from 'node:fs';
import { write } from './write.mjs';

const catalogue = JSON.parse(readFileSync('violation-codes.json', 'utf8'));

const facts = ({ code, number, category, severity, style, levels, specs }) =>
  `${code}: ${JSON.stringify({ number, category, severity, style, levels, spec: specs[0] })},`;

await write(
  'src/rules/codes.generated.ts',
  `// Generated from violation-codes.json by \`npm run generate\`.
import type { CodeFacts } from './code-facts';

/** The name of an entry in violation-codes.json. */
export type ViolationCode = ${catalogue.map(({ code }) => `'${code}'`).join(' | ')};

// prettier-ignore
export const CODES: Readonly<Record<ViolationCode, CodeFacts>> = {
  ${catalogue.map(facts).join('\n  ')}
};
`,
);

const prose = (text) => text.replace(/[\\`*_<>|[\]~]/g, '\\$&');
const visible = (text) =>
  JSON.stringify(text).replace(
    /(?! )[\p{C}\p{Z}\p{M}]/gu,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const row = ({ code, number, category, severity, style, fix, summary }) =>
  `| [${code}](#${code.toLowerCase()}) | ${number} | ${category} | ${severity}${style ? ', style' : ''} | ${fix ?? ''} | ${prose(summary)} |`;

const section = (entry) => `## ${entry.code}

${prose(entry.summary)} ${prose(entry.advice)}

${entry.levels ? `Applies at ${entry.levels.map((level) => `\`${level}\``).join(', ')}. ` : ''}${entry.format ? 'Raised by the linter only. ' : ''}See ${entry.specs.map(({ name, section, url }) => `[${name} §${section}](${url})`).join(' and ')}.

\`\`\`text
${[...entry.bad.map((each) => `bad   ${visible(each)}`), ...entry.good.map((each) => `good  ${visible(each)}`)].join('\n')}
\`\`\`
`;

await write(
  'docs/violations.md',
  `<!-- Generated from violation-codes.json by \`npm run generate\`. -->

# Violations

Numbers below 100 are Apache Jena's. The severity is a plain factory's default at the levels where a code applies;
elsewhere the code is off unless \`rules\` names it. In the linter, the category \`suspicious\` is a warning instead, and
\`EMPTY_PATH_SHOULD_BE_SLASH\` is off. A warning that is marked "style" is
[only counted](command.md#matters-of-style) in the reports for people.

"Fix" is the safest fix that a code can carry; a finding has none where the text has
several readings. Examples are JSON strings. \`iri-lint explain CODE\` prints the same text.

| Code | Number | Category | Severity | Fix | Meaning |
| --- | --- | --- | --- | --- | --- |
${catalogue.map(row).join('\n')}

${catalogue.map(section).join('\n')}`,
);
