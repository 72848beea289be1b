import { checkDistIsCurrent } from '../../scripts/source-hash.mjs'

export default function setup() {
  // Whoever names another bundle knows what it is.
  if (process.env.KONTEMPLATE_TEST_DIST === undefined) checkDistIsCurrent()
}
