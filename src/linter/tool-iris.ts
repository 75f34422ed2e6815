// IRIs that break the rules of their scheme, and that a tool writes or demands, so that the author cannot fix them.
import { isRelativeLink } from '../guess/values';
import type { ViolationCode } from '../rules/codes.generated';
import type { Violation } from '../rules/violation';
import type { LinterSettings } from './linter-settings';

interface ToolIris {
  readonly pattern: RegExp;
  /** Without this, they may stand in any format. */
  readonly isOnlyInQueries?: true;
}

const TOOL_IRIS: readonly ToolIris[] = [
  // The variables of SWRL rules, as the OWL API and Protégé write them: https://github.com/owlcs/owlapi
  { pattern: /^urn:swrl(?::var)?#/ },
  // Jena's default and union graphs, which its class `Quad` names: https://github.com/apache/jena
  { pattern: /^urn:x-arq:/ },
  // RDFLib's default graph, which its class `Dataset` names: https://github.com/RDFLib/rdflib
  { pattern: /^urn:x-rdflib:/ },
  // Jena's functions and classes: https://jena.apache.org/documentation/query/library-function.html
  { pattern: /^java:(?:$|[a-z]\w*\.)/ },
  // Stardog's graphs and functions: https://docs.stardog.com/javadoc/snarl/com/complexible/stardog/Contexts.html
  { pattern: /^tag:stardog:api:/ },
  // Virtuoso's built-in functions and stored procedures: https://docs.openlinksw.com/virtuoso/sparqlextensions/
  { pattern: /^bif:/ },
  { pattern: /^sql:/, isOnlyInQueries: true },
  // A script's function as an extension: https://www.w3.org/TR/sparql11-query/#extensionFunctions
  { pattern: /^javascript:[\w$.]*$/, isOnlyInQueries: true },
];

/** Schemes that nobody has registered, although the programs that read them demand them. */
const CUSTOMARY_SCHEMES: readonly RegExp[] = [
  // A version control system and its transport, in pip, npm and SPDX: https://pip.pypa.io/en/stable/topics/vcs-support/
  /^(?:git|hg|svn|bzr)\+(?:https?|ssh|git|svn|file|s?ftp|lp):/,
  // A repository in Maven: https://maven.apache.org/scm/scm-url-format.html
  /^scm:(?:git|hg|svn|cvs):/,
  // The name of a product in a bill of materials: https://nvd.nist.gov/products/cpe
  /^cpe:(?:2\.3:|\/)[aho]/,
  // Resources of a Java program: https://docs.spring.io/spring-framework/reference/core/resources.html
  /^classpath:/,
  // The sources of a query: https://sparql-anything.readthedocs.io/
  /^x-sparql-anything:/,
  // Stores of files, in Hadoop and the clouds' own clients: https://hadoop.apache.org/docs/stable/
  /^(?:s3[an]?|gs|hdfs|abfss?|wasbs?):\/\//,
  // Amazon's resources: https://docs.aws.amazon.com/IAM/latest/UserGuide/reference-arns.html
  /^arn:aws[a-z-]*:/,
  // Registries of images and charts: https://helm.sh/docs/topics/registries/
  /^(?:oci|oras|docker):\/\//,
  // Connections to a database or a queue, as each one's driver takes them.
  /^jdbc:[a-z]|^(?:postgres(?:ql)?|mysql|mariadb|mssql|oracle|sqlite|mongodb|amqps?)(?:\+\w+)?:\/\//,
];

/** Only these are excused. A tool's IRI must still follow the grammar. */
const CODES_OF_SCHEMES: ReadonlySet<ViolationCode> = new Set([
  'UNREGISTERED_IANA_SCHEME',
  'UNEXPANDED_PREFIX',
  'SCHEME_PATTERN_MATCH_FAILED',
  'DISCOURAGED_BY_SCHEME',
]);

/** The library's violations of an IRI, less those that come of a tool's convention. The user's own scheme rules win. */
export function withoutToolConventions(
  violations: readonly Violation[],
  iri: string,
  { format, isRdf, validator }: LinterSettings,
): readonly Violation[] {
  // A user who has made an unregistered scheme an error means these too.
  if (CUSTOMARY_SCHEMES.some((pattern) => pattern.test(iri)))
    return violations.filter(({ code, severity }) => !code.startsWith('UNREGISTERED_') || severity === 'error');
  const isTools = TOOL_IRIS.some((each) => each.pattern.test(iri) && (!each.isOnlyInQueries || format === 'sparql'));
  const outputFile = isRdf ? outputFileOf(iri) : undefined;
  if (!isTools && outputFile === undefined) return violations;
  if (validator.settings.hasOwnRulesFor(iri.slice(0, iri.indexOf(':')))) return violations;
  if (isTools) return violations.filter(({ code }) => !CODES_OF_SCHEMES.has(code));
  const message =
    'the name after "file://" is read as a host; mapping tools take it for a file, but other programs do not';
  return violations.map((each) =>
    each.code === 'REQUIRED_COMPONENT_MISSING' || each.code === 'NOT_DNS_NAME'
      ? { ...each, severity: 'warning', message }
      : each,
  );
}

/** RML mappings name the file that they write as `<file://out.nq>` or `<file://./out.nq>`: https://github.com/RMLio/rmlmapper-java */
function outputFileOf(iri: string): string | undefined {
  const name = /^file:\/\/([^/?#]+$|\.\.?\/)/.exec(iri)?.[1];
  return name !== undefined && isRelativeLink(name) ? name : undefined;
}
