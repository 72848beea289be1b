import { expect, test } from '@jest/globals'
import {
  causeOf,
  isAboutAnObject,
  isAboutTheCall,
  isForbidden,
  isPassing,
  readMessages,
} from '../../src/cluster/kubectl/messages.js'

const DENIED = 'admission webhook "check.example.com" denied the request: '
const denial = (text) => `Error from server (BadRequest): error when creating "STDIN": ${DENIED}${text}`

test("a denial's lines stay with it, however they start", () => {
  const text = 'no\nerror: unsigned image\nunable to verify it\nWarning: really'
  const { errors, warnings } = readMessages(`Warning: old API\n${denial(text)}\n${denial('second')}\n`)
  expect([errors.map(causeOf), warnings]).toEqual([[DENIED + text, `${DENIED}second`], ['old API']])
})

test.each(['failed to download openapi', 'connection refused', 'pods is forbidden: User "x" cannot get resource'])(
  'a denial that says "%s" is still a denial',
  (text) => {
    expect([isAboutTheCall, isPassing, isForbidden].filter((is) => is(denial(text)))).toEqual([])
  },
)

test("when a call breaks off, an object's refusal is told from the cause", () => {
  const patch = 'Error from server (Invalid): error when applying patch:\n{"data":{}}\nfor: "STDIN": refused'
  const { errors } = readMessages(`${patch}\nUnable to connect to the server: EOF\n`)
  expect(errors.map(isAboutAnObject)).toEqual([true, false])
})
