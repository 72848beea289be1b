import { expect, test } from '@jest/globals'
import { decodeText } from '../../src/core/text.js'

const TEXT = 'a: 1\r\ncity: Tromsø 😀\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 LE with no mark', utf16(TEXT)],
  ['UTF-16 BE with no mark', utf16(TEXT).swap16()],
])('reads %s and leaves the bytes alone', (_, bytes) => {
  const before = Buffer.from(bytes)
  expect(decodeText(bytes, { file: 'f' })).toBe(TEXT)
  expect(bytes).toEqual(before)
})

test.each([
  ['a legacy code page', Buffer.from('a\r\nb\rTromsø\n', 'latin1'), 3, 'not valid UTF-8'],
  ['half a UTF-16 character', utf16('\ufeffa\nb').subarray(0, -1), 2, 'not valid UTF-16'],
  ['half a surrogate pair', utf16('\ufeffa\n\ud83d\n'), 2, 'not valid UTF-16'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 1, 'UTF-32'],
])('refuses %s', (_, bytes, line, cause) => {
  const problem = { message: expect.stringContaining(cause), at: { file: 'f', line }, hint: 'Save the file as UTF-8.' }
  expect(() => decodeText(bytes, { file: 'f' })).toThrow(expect.objectContaining({ problems: [problem] }))
})
