// All rules recognize eqby's functions in the same way, so valid-accessor stands for them here.
import { slip, sound, where } from './case.js'

const found = code => slip(`${code}(() => {})`, 'returnsNothing')
const ignored = code => sound(`${code}(() => {})`)

export default where(
  { bare: true },
  [
    "import { eqBy } from 'eqby'; eqBy",
    "import { eqBy as by } from 'eqby'; by",
    "import { eqBy as isEqual } from 'eqby'; isEqual",
    "import { 'eqBy' as by } from 'eqby'; by",
    "import { ordBy } from 'eqby/mini'; ordBy",
    "import * as J from 'eqby/java'; J.hashBy",
    "import * as J from 'eqby/java'; J.lombokHashBy",
    "import * as E from 'eqby'; E['derive']",
    "import * as E from 'eqby'; E?.derive",
    "import * as E from 'eqby'; const { showBy } = E; showBy",
    "import * as E from 'eqby'; const by = E.hashBy; by",
    "import E from 'eqby'; E.eqBy",
    "const { eqBy } = require('eqby'); eqBy",
    "const { eqBy: by } = require('eqby/mini'); by",
    "var E = require('eqby'); E.eqBy",
    "const by = require('eqby').eqBy; by",
    "require('eqby').eqBy",
    "const { eqBy } = await import('eqby'); eqBy",
  ].map(found),
  where(
    { ts: true },
    found("import E = require('eqby'); E.eqBy"),
    found("const E = require('eqby') as any; E.eqBy!"),
  ),
  ...[
    'eqBy',
    "import { eqBy } from 'ramda'; eqBy",
    "import { eqBy } from 'eqby-extras'; eqBy",
    "import { eqBy } from './eqby'; eqBy",
    "import { lazy as eqBy } from 'eqby'; eqBy",
    "import * as E from 'eqby'; E.constructor",
    "import * as E from 'eqby'; E[eqBy]",
    "import * as E from 'eqby'; other.E.eqBy",
    "import { eqBy } from 'eqby'; const f = eqBy => eqBy",
    "let { eqBy } = require('eqby'); eqBy = other; eqBy",
    "const { other: { eqBy } } = require('eqby'); eqBy",
    "const { eqBy } = require('other'); eqBy",
    'var a = b, b = a; a',
    'let eqBy; eqBy',
  ].map(ignored),
)
