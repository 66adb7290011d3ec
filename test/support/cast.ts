// What the `@example` of an export may use without declaring it. It is compiled under strict with them.
import { derive } from 'eqby'

export interface Employee {
  first: string
  last: string
  salary: number
}

export interface User {
  id: number
  email: string
  visits: number
  pin: string
}

export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export const ada: Employee = { first: 'Ada', last: 'Lovelace', salary: 2000 }
export const alan: Employee = { first: 'Alan', last: 'Turing', salary: 3000 }
export const staff: readonly Employee[] = [ada, alan]

export const employee = derive<Employee>(
  e => e.first,
  e => e.salary,
)
