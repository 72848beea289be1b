export { align } from '../../core/align.js'
