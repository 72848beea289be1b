import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./src/action/post.ts

// Removes the kubeconfig of a step that was killed. It has an entry point of its own: one that told the two apart by
// the saved state would deploy at the end of a job that was cancelled before the state was saved.
const tempDir = process.env.STATE_tempDir;
if (tempDir)
    (0,external_node_fs_namespaceObject.rmSync)(tempDir, { recursive: true, force: true, maxRetries: 3 });

