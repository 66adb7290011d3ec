/** How the path of an accessor is written: `home.city`, `tags[0]`. */

export const joinPath = (path: string, key: string): string =>
  path === '' ? key : /^\d+$/.test(key) ? `${path}[${key}]` : `${path}.${key}`

/** The property that a path starts with. */
export const firstStepOf = (path: string): string => path.split(/[.[]/, 1)[0]!

/**
 * Returns the property that a JavaBeans getter stands for: `age` for `getAge`, `URL` for `getURL`.
 */
export const propertyOfGetter = (method: string): string | undefined =>
  /^get\p{Lu}/u.test(method)
    ? method.slice(3).replace(/^.(?!\p{Lu})/u, first => first.toLowerCase())
    : undefined
