import { project } from './cluster.js'
import { configMap } from './objects.js'

/** A project that has deployed `stays` and `objects`. `render` then writes `stays` and what it is given. */
export async function deployed(objects = [configMap('old')], inputs = {}) {
  const app = project()
  const inventory = `${app.namespace}/inventory`
  const render = (next = [], fields = {}) =>
    app.write({ base: [configMap('stays')], app: next }, { inventory, ...fields })
  render(objects)
  await app.ok('apply', { prune: true, wait: false, ...inputs })
  const listed = (name = 'inventory') => JSON.parse(app.get(`configmap/${name}`).data.objects)
  return { ...app, inventory, render, listed }
}
