// All that a run needs once it treats its output as objects. A plain `template` starts faster without it.
export { checkDigest, digestOf } from '../manifests/digest.js'
export { checkObjects } from '../manifests/checks/check.js'
export { selectedFiles, withoutSecrets } from './output-files.js'
export { validate } from '../manifests/validate.js'
