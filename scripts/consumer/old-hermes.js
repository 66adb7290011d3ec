/* global print */
// What React Native and today's Hermes have, and the program of Hermes 0.12 lacks.
globalThis.console = { log: print }

Object.defineProperty(Array.prototype, 'at', {
  value: function (index) {
    return this[index < 0 ? this.length + index : index]
  },
})
