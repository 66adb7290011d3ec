// Single modules, since each index takes a second to load.
import * as Equal4 from 'effect/Equal'
import * as Hash4 from 'effect/Hash'
import * as HashMap4 from 'effect/HashMap'
import * as HashSet4 from 'effect/HashSet'
import * as MutableHashSet4 from 'effect/MutableHashSet'
import * as Option from 'effect/Option'
import * as Data from 'effect3/Data'
import * as Equal from 'effect3/Equal'
import * as Hash from 'effect3/Hash'
import * as HashMap from 'effect3/HashMap'
import * as HashSet from 'effect3/HashSet'
import * as MutableHashSet from 'effect3/MutableHashSet'

export const Effect3 = { Data, Equal, Hash, HashMap, HashSet, MutableHashSet }
export const Effect4 = {
  Option,
  Equal: Equal4,
  Hash: Hash4,
  HashMap: HashMap4,
  HashSet: HashSet4,
  MutableHashSet: MutableHashSet4,
}
