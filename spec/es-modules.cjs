// A jest transformer for the packages that come only as ES modules. The build does the same to them, with a bundle.
const { transformSync } = require('esbuild');

module.exports = { process: (source) => ({ code: transformSync(source, { format: 'cjs' }).code }) };
