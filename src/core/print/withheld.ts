/** The text that replaces a value which may not be printed. */
export const WITHHELD = '(secret)'

export const withhold = (): string => WITHHELD
