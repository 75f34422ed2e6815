// Regenerates every derived file. With --check, fails if one is not current.
import { execSync } from 'node:child_process';

await import('./generate-codes.mjs');
await import('./generate-directions.mjs');
await import('./generate-vocabularies.mjs');
await import('./generate-scanner.mjs');
// The others describe the built package, and those files are part of its source.
execSync('npm run --silent build', { stdio: 'inherit' });
await import('./generate-schema.mjs');
await import('./generate-options.mjs');
await import('./generate-interface.mjs');
