import { expect, test } from '@jest/globals'
import { makeFolder, runCli } from '../support/project.js'

const CONFIG_MAP = '---\napiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\n'

test.each([
  { name: 'a document of 50 million lines', template: '{{ repeat 50000000 "- 1\\n" }}', says: 'limit' },
  {
    name: 'a million objects',
    template: `{{ repeat 1000000 ${JSON.stringify(CONFIG_MAP)} }}`,
    says: 'limit of 100000 documents',
  },
  {
    name: 'a stream of 20 million JSON values',
    template: '{{ repeat 20000000 `{"a":1}` }}',
    says: 'not a Kubernetes object',
  },
  {
    name: 'eight million keys',
    template: `{{ define "keys" }}{{ range 32000 }}  k{{ . }}: v\n{{ end }}{{ end }}{{ $keys := include "keys" . }}{{ range 250 }}${CONFIG_MAP}data:\n{{ $keys }}{{ end }}`,
    says: "Node's memory limit of",
  },
  {
    name: '255 MB of text that is not ASCII',
    template: `{{ $text := repeat 999000 "a" }}{{ range 255 }}${CONFIG_MAP}data: {a: €{{ $text }}}\n{{ end }}`,
    says: "Node's memory limit of",
  },
  { name: '400,000 broken documents', template: '{{ repeat 400000 "---\\n]\\n" }}', says: 'Invalid YAML' },
])('$name is refused in a small heap', async ({ template, says }) => {
  const cwd = makeFolder({ 'cluster.yaml': 'include: [{name: app}]', 'app/a.yaml': template })
  const result = await runCli(['validate', 'cluster.yaml'], { cwd, nodeArgs: ['--max-old-space-size=1024'] })
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(says) })
})

test.each([
  {
    name: '100 MB of output',
    template: `{{ $text := repeat 999000 "a" }}{{ range 100 }}${CONFIG_MAP}data: {a: €{{ $text }}}\n{{ end }}`,
    file: 'app/a.yaml',
  },
  { name: 'a cluster file of 6 MB', values: `global:\n  list:\n${'  - a: 1\n'.repeat(660_000)}`, file: 'cluster.yaml' },
])('$name is refused by name in a heap of 256 MiB', async ({ template = CONFIG_MAP, values = '', file }) => {
  const cwd = makeFolder({ 'cluster.yaml': `include: [{name: app}]\n${values}`, 'app/a.yaml': template })
  const { status, stderr } = await runCli(['template', 'cluster.yaml'], { cwd, nodeArgs: ['--max-old-space-size=256'] })
  expect([status, stderr]).toEqual([1, expect.stringMatching(`${file}:.*memory limit of 256 MiB`)])
})
