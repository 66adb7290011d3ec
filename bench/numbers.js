export const median = numbers => [...numbers].sort((a, b) => a - b)[numbers.length >> 1]

export const digits = n => Number(n.toPrecision(3)).toLocaleString('en')
