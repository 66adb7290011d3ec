/** Stands where a value may not be printed. */
export const WITHHELD = '(secret)'

export const withhold = (): string => WITHHELD
