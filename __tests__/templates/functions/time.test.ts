import { describe, expect, test } from '@jest/globals'
import { findZone } from '../../../src/templates/values/time/zones.js'
import { textOf } from './support.js'

test('now and ago follow the clock', async () => {
  const before = Date.now()
  const [now, ago] = (await textOf('{{ now.UnixMilli }} {{ now | dateModify "-90m" | ago }}')).split(' ')
  expect(Number(now)).toBeGreaterThanOrEqual(before)
  expect(Number(now)).toBeLessThanOrEqual(Date.now())
  expect(ago).toMatch(/^1h30m\d+s$/)
})

describe('with TZ set to Europe/Oslo', () => {
  test.each([
    ['date is local', 'date "15:04 -07" 1690000000', '06:26 +02'],
    ['a text without a zone is local', 'toDate "2006-01-02" "2024-01-01" | unixEpoch', '1704063600'],
    ['a skipped hour', '(toDate "2006-01-02 15:04" "2024-03-31 02:30").UTC', '2024-03-31 01:30:00 +0000 UTC'],
    ['a day over the change', '(toDate "2006-01-02" "2024-03-31").AddDate 0 0 1 | date "15:04 -07"', '00:00 +02'],
    ['an abbreviation of the other season', '(toDate "2006 MST" "2024 CEST").UTC.Hour', '22'],
    ['an abbreviation of another era', 'toDate "2006 MST" "2001 LMT"', '2001-01-01 00:17:00 +0100 CET'],
    ['Local goes back', '(toDate "2006Z07" "2024Z").Local.Hour', '1'],
  ])('%s', async (_, call, output) => {
    expect(await textOf(`{{ ${call} }}`, { env: { TZ: 'Europe/Oslo' } })).toBe(output)
  })
})

test("without the system's database, zones come from Node", () => {
  const zone = findZone('America/St_Johns', [])
  expect(zone.periodAt(1_690_000_000)).toEqual({ offset: -9000, abbreviation: '-0230', daylightSaving: true })
  expect(zone.periodAt(1_700_000_000)).toEqual({ offset: -12_600, abbreviation: '-0330', daylightSaving: false })
  expect(findZone('Mars/Base', [])).toBeUndefined()
})
