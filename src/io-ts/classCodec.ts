/** The codec of a `Value` or `Data` class. */
import { isLeft, left } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { isObject } from '../core/internal/objects.js'
import { MODEL, sharedAs } from '../core/internal/shared.js'
import type { Constructor } from '../api/value/valueClass.js'
import { isStackOverflow, isTooDeep, tooDeepError } from '../core/walk/limit.js'
import type { Model } from './Model.js'
import { withoutInput } from './path.js'
import { registerSecretNames, redactErrors } from './redactErrors.js'

/** io-ts copies input by assignment, which would turn a key called `__proto__` into a prototype. */
const withoutProtoKey = (input: unknown): unknown =>
  isObject(input) && Object.hasOwn(input, '__proto__')
    ? Object.fromEntries(Object.entries(input).filter(([key]) => key !== '__proto__'))
    : input

const state = /* @__PURE__ */ sharedAs('decoding', { decoding: false })

/**
 * Turns a stack overflow in io-ts's recursive decoding into a failure. Only the outermost class
 * catches it, because a union would respond to an inner failure by trying its other members.
 */
function withinLimit(decode: t.Validate<unknown, object>): t.Validate<unknown, object> {
  return (input, context) => {
    if (state.decoding) return decode(input, context)
    state.decoding = true
    try {
      return decode(input, context)
    } catch (error) {
      if (!isStackOverflow(error) && !isTooDeep(error)) throw error
      return t.failure(
        '(too deep)',
        withoutInput(context),
        tooDeepError('the input to decode is').message,
      )
    } finally {
      state.decoding = false
    }
  }
}

export function codecFor(Class: Constructor, model: Model): t.Type<object, unknown> {
  const is = (value: unknown): value is object => value instanceof Class
  function decode(input: unknown, context: t.Context): t.Validation<object> {
    if (is(input)) return t.success(input)
    const result = model.codec.validate(withoutProtoKey(input), context)
    if (isLeft(result)) return left(redactErrors(codec, input, result.left, context.length))
    // A codec can decode to a value that its own `is` rejects. That must be a failure, not an
    // exception.
    const props = model.pick(result.right as object)
    return model.accepts(props)
      ? t.success(new Class(props))
      : left(redactErrors(codec, input, [{ value: input, context }], context.length))
  }
  const encode = (self: object): unknown => model.codec.encode(model.pick(self))
  const name = model.options.name ?? Class.name
  const classModel = {
    codec: model.codec,
    names: model.names,
    secrets: () => model.secretsIn(Class),
  }
  const codec = Object.assign(new t.Type(name, is, withinLimit(decode), encode), {
    [MODEL]: classModel,
  })
  registerSecretNames(classModel)
  return codec
}
