/** How often to try a property. Mutation testing repeats the suite many times, and takes a tenth. */
export const runs = count => (process.env.FEW_RUNS ? count / 10 : count)
