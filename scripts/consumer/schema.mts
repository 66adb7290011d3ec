// The types of eqby/schema need no schema library. All is exported, so each must have a name.
import { Value } from 'eqby/schema'

type Props = { user: string; pin: string }

declare const schema: {
  '~standard': {
    version: 1
    vendor: string
    validate(input: unknown): { value: Props }
    types?: { input: Props; output: Props }
  }
}

export const Base = Value(schema, { fields: { pin: { show: false } } })
export class Login extends Base {}
export const grace: Login = Login.of({ user: 'ada', pin: '1815' }).with({ user: 'grace' })
export const { decode, of, '~standard': standard } = Login
export const { with: copyWith, withBy } = grace
