import { expect, test } from '@jest/globals'
import { errorFromCode, errorFromStatus } from '../../../src/cluster/api/errors.js'
import { errorFromKubectl, warningsIn } from '../../../src/cluster/api/kubectl-errors.js'
import { ANSWERS } from './answers.js'

test.each(
  Object.entries({
    forbidden: 'forbidden',
    policyDenial: 'denied',
    webhookDown: 'webhook-down',
    missingNamespace: 'namespace-missing',
    missingObject: 'not-found',
    exists: 'already-exists',
    outdated: 'conflict',
    fieldConflict: 'field-conflict',
    negativeReplicas: 'invalid',
    immutableSelector: 'invalid',
    unknownField: 'refused',
    undeclaredField: 'refused',
    missingAccount: 'refused',
  }),
)("the server's answer %s is %s, and is not retried", (name, reason) => {
  expect(errorFromStatus(ANSWERS[name])).toMatchObject({ reason, isTransient: false })
})

test.each([
  [429, 'throttled', true],
  [502, 'unavailable', true],
  [401, 'unauthorized', false],
  [404, 'not-served', false],
])('a bare status %i is %s', (code, reason, isTransient) => {
  expect(errorFromCode(code, '<html>a page</html>')).toMatchObject({
    reason,
    isTransient,
    message: expect.not.stringContaining('html'),
  })
})

test.each([
  { code: 500, message: 'storage is (re)initializing', reason: 'unavailable' },
  { code: 504, status: 'GatewayTimeout', reason: 'unavailable' },
  { code: 408, reason: 'unavailable' },
  { code: 429, reason: 'throttled' },
  { code: 401, reason: 'unauthorized' },
  { code: 500, message: 'etcdserver: leader changed', reason: 'unavailable' },
  { code: 500, message: 'etcdserver: request is too large', reason: 'refused' },
  {
    code: 500,
    message: 'rpc error: code = ResourceExhausted desc = trying to send message larger than max (2500000 vs. 2097152)',
    reason: 'refused',
  },
  { code: 500, message: 'map: map[value:a] does not contain declared merge key: name', reason: 'refused' },
  {
    code: 500,
    status: 'InternalError',
    message:
      'Internal error occurred: StorageError: corrupt object, Code: 7: conversion webhook for a.com/v1, Kind=A failed: no',
    reason: 'webhook-down',
  },
  { code: 413, status: 'RequestEntityTooLarge', reason: 'refused' },
  { code: 501, reason: 'refused' },
])('a Status of $code that says $message is $reason', ({ code, status, message, reason }) => {
  expect(errorFromStatus({ code, reason: status, message })).toMatchObject({
    reason,
    message: message ?? expect.stringContaining(`${code}`),
  })
})

const DENIED = 'admission webhook "check.example.com" denied the request: '
const MISLEADING = [
  'failed to download openapi',
  'connection refused',
  'failed calling webhook "x"',
  'pods is forbidden: User "x" cannot get resource',
  'no\nerror: unsigned image\nunable to verify it\nWarning: really',
]

test.each(MISLEADING)('a denial that says %j is still a denial, with all its lines', (text) => {
  const stderr = `Warning: old API\nError from server (BadRequest): error when creating "STDIN": ${DENIED}${text}\n`
  const fromServer = errorFromStatus({ code: 500, reason: 'InternalError', message: DENIED + text })
  for (const error of [fromServer, errorFromKubectl(stderr, 1)]) {
    expect(error).toMatchObject({ reason: 'denied', message: DENIED + text, isTransient: false })
  }
  expect(warningsIn(stderr)).toEqual(['old API'])
})

test("a value that is quoted in a cause is not taken for the server's words", () => {
  const message = 'Invalid value: "a: field is immutable": a valid label must be an empty string'
  const { causes } = errorFromStatus({
    reason: 'Invalid',
    details: { causes: [{ field: 'metadata.labels', message }] },
  })
  expect(causes).toMatchObject([{ field: 'metadata.labels', detail: 'a valid label must be an empty string' }])
})

test('a refused patch is told without the patch', () => {
  expect(ANSWERS.patchedSecret.message).toContain('map[tpye:Opaque]')
  expect(errorFromStatus(ANSWERS.patchedSecret).message).toBe('strict decoding error: unknown field "tpye"')
})

test.each([
  [
    'Error from server (Invalid): error when applying patch:\n{"data":{"k":"hidden"}}\nto:\nfor: "STDIN": error when patching "STDIN": refused',
    'invalid',
    'refused',
  ],
  [
    'error: creating patch with:\noriginal:\n{"data":"hidden"}\n\nfor: precondition failed for: map[data:hidden]',
    'kubectl',
    'creating patch with: precondition failed for',
  ],
  [
    'The Deployment "web" is invalid: \n* spec.a: Required value\n* spec.b: Invalid value: {"k":"hidden"}: field is immutable',
    'invalid',
    'spec.a: Required value\nspec.b: Invalid value: field is immutable',
  ],
  ['Error from server (NotFound): configmaps "a" not found', 'not-found', 'configmaps "a" not found'],
  [
    'Error from server (NotFound): the server could not find the requested resource',
    'not-served',
    'the server could not find the requested resource',
  ],
  [
    'error: Apply failed with 1 conflict: conflict with "operator" using v1: .data.key\nPlease review the fields above',
    'field-conflict',
    'Apply failed with 1 conflict: conflict with "operator" using v1: .data.key',
  ],
  ['Unable to connect to the server: EOF', 'no-answer', 'Unable to connect to the server: EOF'],
  ['Error from server: out of order', 'unavailable', 'out of order'],
  ['ssh: no route to host', 'kubectl', 'ssh: no route to host'],
  ['', 'kubectl', 'kubectl ended with status 1'],
])("kubectl's %j is %s", (stderr, reason, message) => {
  expect(errorFromKubectl(stderr, 1)).toMatchObject({ reason, message })
})
