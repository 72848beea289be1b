import { expect, test } from '@jest/globals'
import { object, run } from '../support/run.js'

const JOB =
  'apiVersion: batch/v1\nkind: Job\nmetadata: {name: smoke}\nspec: {template: {spec: {containers: [{name: a}]}}}'

test.each([
  { name: 'a set with needs and a Job', needs: '[app]' },
  { name: 'a set that needs nothing', needs: '[]', notice: 'needs no other set' },
  { name: 'a set without a Job', needs: '[app]', template: object('ConfigMap', 'b'), notice: 'has no Job' },
  { name: 'a set whose needs a filter hides', needs: '[app]', flags: ['--include=smoke'] },
  { name: 'a set whose Job a selector hides', needs: '[app]', flags: ['--selector=team=shop'] },
])('"rerun" on $name gives the notice $notice', async ({ needs, template = JOB, flags = [], notice }) => {
  const files = {
    'cluster.yaml': `include:\n  - name: app\n  - { name: smoke, rerun: true, needs: ${needs} }`,
    'app/a.yaml': object('ConfigMap', 'a', '  labels: {team: shop}'),
    'smoke/a.yaml': template,
  }
  const { errors, notices } = await run(files, ['validate', ...flags])
  expect(errors).toEqual([])
  expect(notices).toEqual(notice ? [expect.stringMatching(`^cluster.yaml:3.*${notice}`)] : [])
})
