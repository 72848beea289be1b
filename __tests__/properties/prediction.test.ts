import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { LAST_APPLIED } from '../../src/kubernetes/live.js'
import { immutableChanges } from '../../src/kubernetes/prediction/immutable.js'
import { predict } from '../../src/kubernetes/prediction/predict.js'
import { bundledCatalogue, renderedCatalogue } from '../../src/kubernetes/schema/catalogue.js'
import { findFaults } from '../../src/kubernetes/schema/faults.js'
import { revisionOf } from '../end-to-end/prediction/choices.js'
import { SHAPES, WIDGET_CRD } from '../end-to-end/prediction/shapes.js'
import { fuzzSettings } from '../support/fuzz.js'

/** `value`, with `junk` in the place to which `turns` lead. */
function spoiled(value, [turn, ...turns], junk) {
  const keys = value instanceof Object ? Object.keys(value) : []
  if (turn === undefined || keys.length === 0) return junk
  const key = keys[turn % keys.length]
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: spoiled(value[key], turns, junk) })
}

test('a manifest or a CRD with junk anywhere is checked and predicted without a crash, and nothing is altered', () => {
  const turns = fc.array(fc.nat(), { minLength: 1, maxLength: 9 })
  const junk = fc.jsonValue({ maxDepth: 2 })
  const managers = fc.constantFrom(undefined, 'kubectl')
  const property = fc.property(
    fc.constantFrom(...SHAPES),
    fc.nat(),
    turns,
    junk,
    managers,
    (shape, seed, path, value, manager) => {
      const first = revisionOf(shape, seed, 0)
      const live = { ...first, metadata: { ...first.metadata, annotations: { [LAST_APPLIED]: JSON.stringify(first) } } }
      const wanted = spoiled(revisionOf(shape, seed, 1), path, value)
      const spec = spoiled(WIDGET_CRD.spec.versions[0].schema.openAPIV3Schema, path, value)
      const crd = {
        ...WIDGET_CRD,
        spec: { ...WIDGET_CRD.spec, versions: [{ name: 'v1', served: true, schema: { openAPIV3Schema: spec } }] },
      }
      const schema = bundledCatalogue(live) ?? renderedCatalogue([crd])(live)
      const before = JSON.stringify([live, wanted])
      findFaults(wanted, schema)
      immutableChanges(live, predict({ live, wanted, schema, manager }).after, schema)
      expect(JSON.stringify([live, wanted])).toBe(before)
    },
  )
  fc.assert(property, fuzzSettings())
})
