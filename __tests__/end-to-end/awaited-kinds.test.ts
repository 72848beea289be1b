import { expect, test } from '@jest/globals'
import { project } from './cluster.js'
import { customKind, job } from './objects.js'
import { startProxy } from './proxy.js'

test.each(['Namespaced', 'Cluster'])(
  'a kind of the scope %s that a needed set defines at run time is used in the same deploy',
  async (scope) => {
    const app = project()
    const { crd, widget, resource } = customKind()
    const inventory = `${app.namespace}/inventory`
    app.write(
      { operator: [job('install', { image: 'slow:1' })], app: [widget('first')] },
      { inventory, sets: { app: { needs: ['operator'] } } },
    )
    expect((await app.ok('diff')).change('Widget/first')).toMatchObject({
      action: 'create',
      unchecked: expect.stringContaining('until its turn'),
    })

    const proxy = await startProxy(app.kubeconfig, ({ writes, url }) => {
      if (writes && url.includes('/jobs')) app.create({ ...crd(), spec: { ...crd().spec, scope } })
    })
    await app.ok('apply', { prune: true, wait: false, kubeconfig: proxy.kubeconfig })
    proxy.close()
    const { uid, namespace } = app.get(`${resource}/first`).metadata
    expect(namespace).toBe(scope === 'Cluster' ? undefined : app.namespace)

    const again = await app.ok('apply', { prune: true, wait: false })
    expect(again.plan.changes.map(({ action }) => action)).toEqual(['unchanged', 'unchanged'])
    expect(app.get(`${resource}/first`).metadata.uid).toBe(uid)
  },
  120_000,
)
