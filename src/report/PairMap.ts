import { identityOf } from '../typeclass/identity.js'

const keyOf = (...objects: object[]): string => objects.map(identityOf).join()

/** A map whose key is two objects and a rule. Most first objects occur in one key only. */
export class PairMap<Value> {
  private readonly byFirst = new Map<object, { b: object; rule: object; value: Value }>()
  private readonly others = new Map<string, Value>()

  get(a: object, b: object, rule: object): Value | undefined {
    const known = this.byFirst.get(a)
    if (!known) return undefined
    return known.b === b && known.rule === rule ? known.value : this.others.get(keyOf(a, b, rule))
  }

  set(a: object, b: object, rule: object, value: Value): void {
    if (this.byFirst.has(a)) this.others.set(keyOf(a, b, rule), value)
    else this.byFirst.set(a, { b, rule, value })
  }
}
