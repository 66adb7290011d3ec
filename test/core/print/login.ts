import { caseClass, CaseClass, field } from 'eqby'

export class Login extends CaseClass {
  name = 'Ada'
  pin = 'p1815'
}
caseClass(
  Login,
  l => l.name,
  field(l => l.pin, { show: false }),
)
