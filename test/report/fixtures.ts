import { CaseClass, caseClass, derive, field } from 'eqby'

export const employee = derive(
  e => e.first,
  e => e.salary,
)
export const ada = { first: 'Ada', salary: 2000, other: true }

export class Account extends CaseClass {
  constructor(
    public user = 'ada',
    public pin = 'SECRET1',
    public card = 'SECRET-1234',
  ) {
    super()
  }
  static {
    caseClass(
      this,
      a => a.user,
      field(a => a.pin, { show: false }),
      field(a => a.card, { show: card => `…${card.slice(-4)}` }),
    )
  }
}
