const { runInContext } = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

// Date is left out, since fake timers replace it.
const BUILT_INS = `Array, ArrayBuffer, Boolean, Buffer, Error, Int32Array, JSON, Map, Math, Number, Object, Promise, Reflect,
  RegExp, Set, String, Symbol, Uint8Array, Uint16Array, Uint32Array, WeakMap, parseInt`;

/**
 * In a `node:vm` context, reading a global such as `Math` calls into C++, which makes a tight loop many times slower.
 * A constant of the same name is found first. Jest's `sandboxInjectedGlobals` would break modules that declare one.
 */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
};
