// A value that every runtime must give one fingerprint. test/fingerprint/vectors.test.ts derives it from the manual.
export const DIGEST = '8e9f27b781f59108f64d624c5539c9e4ac5c06781d9fd4cb7453d5d2fab32d36'

export function sampleKey({ eqBy, field, ignoreCase }, { fingerprint }) {
  const using = eqBy(
    field(it => it.name, { using: ignoreCase }),
    it => it.rest,
  )
  const rest = {
    texts: new Set(['\ud800', '😀', '\uffff']),
    numbers: [-0, NaN, 0.1, BigInt('-12345678901234567890')],
    at: new Map([[new Date(1), /a/gi]]),
    bytes: Uint8Array.of(0, 255),
  }
  return fingerprint(using)({ name: 'STRAẞE ÉΣ', rest })
}
