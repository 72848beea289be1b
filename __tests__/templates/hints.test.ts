import { expect, test } from '@jest/globals'
import { object, run } from '../support/run.js'

const REPLACED = {
  'cluster.yaml': 'include:\n- name: app\n  values: {image: {tag: v2}}',
  'app/default.yaml': '# defaults\nimage: {name: api, tag: v1}',
}
const MERGE_HINT = /"image" at cluster.yaml:3 replaces the whole map at app\/default.yaml:2.*"merge: deep"/

test.each([
  [
    'a missing value in a Secret',
    { 'app/a.yaml': object('Secret', 's', 'stringData: {a: {{ .dsn }}}') },
    /"secret-vars"/,
  ],
  ['a missing password', { 'app/a.yaml.njk': '{{ dbPassword }}' }, /"secret-vars"/],
  ['a missing value after a Secret', { 'app/a.yaml': `${object('Secret', 's')}---\n{{ .dsn }}` }, /under "global"/],
  ['a map that replaced a map', { ...REPLACED, 'app/a.yaml': '{{ with .image }}{{ .name }}{{ end }}' }, MERGE_HINT],
  ['the same in Nunjucks', { ...REPLACED, 'app/a.yaml.njk': '{{ image.name }}' }, MERGE_HINT],
  ['a value of values.yaml', { 'app/a.yaml': '{{ .size }}', 'app/values.yaml': 'size: 1' }, /default\.yaml.*Rename it/],
  ['values.yaml itself', { 'app/values.yaml': 'size: 1' }, /default\.yaml.*Rename it/],
  ["Helm's tpl", { 'app/a.yaml': '{{ tpl .text . }}' }, /Only Helm.*"insertTemplate"/],
])('the hint for %s', async (_, files, hint) => {
  expect((await run(files)).report.errors[0].hint).toMatch(hint)
})
